//! The parameters that such a function shows.

use super::types::{Runs, typed};
use crate::engine::{Callee, Listed, Param, Rest, Shape, Signature, Str, Takes, Type, list};

/// As many parameters as any branch has, and as many required ones.
pub fn takes<'a>(branches: impl IntoIterator<Item = &'a Callee> + Clone) -> Takes {
    let shape = branches.clone().into_iter().map(Callee::shape).reduce(|one, other| Shape {
        required: one.required.max(other.required),
        declared: one.declared.max(other.declared),
        variadic: one.variadic || other.variadic,
    });
    Takes::picked(shape.unwrap_or(Shape::ANYTHING), branches.into_iter().any(Callee::takes_references))
}

/// The parameters of the branch that declares the most, with every branch's marks on them.
pub fn parameters<'a>(branches: impl IntoIterator<Item = &'a Callee>, runs: Runs) -> Listed<'a> {
    let signatures = list(branches.into_iter().map(Callee::signature));
    let Some(&longest) = signatures.iter().rev().max_by_key(|signature| signature.shape().declared) else {
        return Listed::own([], Some(Param::own("args", Type::Mixed)));
    };
    let params = list(longest.params().map(|param| typed(merged(param, &signatures), longest, &signatures, runs)));
    // A name that does not mean one position to all the branches reaches each as a name.
    let stays_a_name =
        |param: &Param| !params.get(param.slot).is_some_and(|own| own.name == param.name && !own.disputed);
    let mut rest = Rest::default();
    for signature in &signatures {
        let by_name = || signature.params().filter(stays_a_name);
        rest.sensitive |= signature.rest().sensitive || by_name().any(|param| param.sensitive);
        rest.by_reference |= signature.rest().by_reference || by_name().any(|param| param.by_reference);
    }
    let variadics = || signatures.iter().filter_map(|signature| signature.variadic());
    let variadic = variadics().find(|variadic| variadic.by_reference).or_else(|| variadics().next());
    let variadic = variadic.map(|variadic| variadic.hidden_if(variadics().any(|other| other.sensitive)));
    let variadic = variadic.map(|variadic| typed(variadic.at(params.len()), longest, &signatures, runs));
    Listed { rest, ..Listed::from(longest, params, variadic) }
}

/// The target's parameters, for a function that first gives its arguments to another, and then perhaps to the target.
pub fn beside<'a>(target: Signature<'a>, first: Signature<'a>) -> Listed<'a> {
    // A call that passes a reference goes to the target alone.
    let may_skip_first = target.all_params().any(|param| param.by_reference);
    let adjusted = |own: Param<'a>| {
        let param = typed(own.hidden_if(is_secret_to(first, &own)), target, &[first, target], Runs::First);
        if may_skip_first && !param.has_type_of(&own) {
            param.typed_as(&Param::own("", Type::Undeclared))
        } else {
            param
        }
    };
    let has_own_secret = first.rest().sensitive
        || first
            .params()
            .any(|param| param.sensitive && target.param(param.slot).is_none_or(|own| own.name != param.name));
    let rest = Rest { sensitive: target.rest().sensitive || has_own_secret, ..target.rest() };
    let variadic =
        target.variadic().map(|variadic| adjusted(variadic.at(target.shape().declared).hidden_if(has_own_secret)));
    Listed { rest, ..Listed::from(target, target.params().map(adjusted), variadic) }
}

/// Whether the branch could get the argument in a sensitive parameter, by its position or by its name.
fn is_secret_to(branch: Signature, param: &Param) -> bool {
    let named = branch.position_of(&Str::new(param.label().bytes()));
    branch.is_sensitive_at(param.slot) || named.is_some_and(|other| branch.is_sensitive_at(other))
}

fn merged<'a>(mut param: Param<'a>, signatures: &[Signature<'a>]) -> Param<'a> {
    let (own, name) = (param, Str::new(param.label().bytes()));
    for signature in signatures {
        param.disputed |= signature.position_of(&name) != Some(own.slot);
        param.sensitive |= is_secret_to(*signature, &own);
        if let Some(other) = signature.covering(own.slot) {
            param.by_reference |= other.by_reference;
            param.disputed |= other.disputed;
            param.shows_default &= own.has_default_of(&other);
        }
    }
    param
}
