//! For the functions that give the same arguments to several branches.

use super::arguments::{covers, forward_copies, require_for};
use crate::engine::{
    Args, Callee, Function, List, Listed, Outcome, Param, Rest, Shape, Signature, Str, Takes, Type, Value, list,
};

/// As many parameters as any branch has, and as many required ones.
#[inline(always)]
pub fn takes<'a>(branches: impl IntoIterator<Item = &'a Callee> + Clone) -> Takes {
    let shape = branches.clone().into_iter().map(Callee::shape).reduce(|one, other| Shape {
        required: one.required.max(other.required),
        declared: one.declared.max(other.declared),
        variadic: one.variadic || other.variadic,
    });
    Takes::picked(shape.unwrap_or(Shape::ANYTHING), branches.into_iter().any(Callee::takes_references))
}

/// The parameters of the branch that declares the most, with every branch's marks on them.
pub fn parameters<'a>(branches: impl IntoIterator<Item = &'a Callee>) -> Listed<'a> {
    let signatures = list(branches.into_iter().map(Callee::signature));
    let Some(&longest) = signatures.iter().rev().max_by_key(|signature| signature.shape().declared) else {
        return Listed::own([], Some(Param::own("args", Type::Mixed)));
    };
    let params = list(longest.params().map(|param| merged(param, &signatures)));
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
    Listed { rest, ..Listed::from(longest, params, variadic) }
}

fn merged<'a>(mut param: Param<'a>, signatures: &[Signature<'a>]) -> Param<'a> {
    let (own, name) = (param, Str::new(param.label().bytes()));
    for signature in signatures {
        let named = signature.position_of(&name);
        param.disputed |= named != Some(own.slot);
        param.sensitive |=
            signature.is_sensitive_at(own.slot) || named.is_some_and(|other| signature.is_sensitive_at(other));
        if let Some(other) = signature.covering(own.slot) {
            param.by_reference |= other.by_reference;
            param.disputed |= other.disputed;
            param.shows_default &= own.has_default_of(&other);
        }
    }
    param
}

/// Throws the missing-argument error for the first branch that has too few arguments.
#[inline(always)]
fn require_for_all(function: Function, branches: &[Callee], args: &Args) -> Outcome<()> {
    #[inline(never)]
    fn one_by_one(function: Function, branches: &[Callee], args: &Args) -> Outcome<()> {
        branches.iter().try_for_each(|branch| require_for(function, branch, args))
    }
    if covers(args, function.shape().required) { Ok(()) } else { one_by_one(function, branches, args) }
}

/// The branches' results. None of them runs unless each has enough arguments.
#[inline(always)]
pub fn results(function: Function, branches: &[Callee], args: &Args) -> Outcome<List<Value>> {
    require_for_all(function, branches, args)?;
    let mut results = List::with_capacity_in(branches.len(), Default::default());
    for branch in branches {
        results.push(forward_copies(branch, args)?);
    }
    Ok(results)
}
