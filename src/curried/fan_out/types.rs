//! The type that such a function may show for a parameter. PHP 8.6's `$f(?)` enforces it, and coerces to it.

use crate::engine::{Check, Param, Signature, Str, Type, list};

/// Which branches a call that works has run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Runs {
    All,
    First,
    /// The first, and one of the others.
    FirstAndAnother,
    /// The first, after which the first argument may come back as it is.
    FirstAndPerhapsNone,
}

/// The parameter of the lender, with a type that every working call satisfies and that all branches would coerce alike.
pub fn typed<'a>(param: Param<'a>, lender: Signature, branches: &[Signature<'a>], runs: Runs) -> Param<'a> {
    let untyped = Param::own("", Type::Undeclared);
    // For each branch, the parameter that gets the argument, if any does. Where that depends on the call, it has no
    // type.
    let takers = list(branches.iter().map(|branch| match may_go_elsewhere(&param, lender, *branch) {
        true => Some(untyped),
        false => branch.covering(param.slot),
    }));
    // A branch can change what the later ones get by reference.
    let certain = if runs == Runs::All && !param.by_reference { &takers[..] } else { &takers[..1] };
    let agreed = match takers[1..] {
        [Some(one), Some(other)] if runs == Runs::FirstAndAnother && !param.by_reference && one.has_type_of(&other) => {
            Some(one)
        }
        _ => None,
    };
    let mut witnesses = certain.iter().flatten().chain(&agreed);
    let comes_back = runs == Runs::FirstAndPerhapsNone && param.slot == 0;
    let are_alike = !comes_back && takers.iter().flatten().all(|taker| taker.has_type_of(&param));
    match witnesses.clone().rev().max_by_key(|witness| (witness.check(), witness.has_type_of(&param))) {
        Some(witness) if witness.check() > Check::TakesAll => {
            let mut typed = param.typed_as(witness);
            // The lender's default may not be of another's type.
            typed.shows_default &= witness.has_type_of(&param) || witness.has_default_of(&param);
            typed
        }
        _ if param.check() == Check::TakesAll || (are_alike && witnesses.next().is_some()) => param,
        _ => param.typed_as(&untyped),
    }
}

/// Whether the argument, passed by name, can reach another parameter of the branch than the one at its position.
fn may_go_elsewhere(param: &Param, lender: Signature, branch: Signature) -> bool {
    let position_in = |signature: Signature, param: &Param| signature.position_of(&Str::new(param.label().bytes()));
    if param.slot >= lender.shape().declared {
        return branch.params().any(|own| position_in(lender, &own).is_none());
    }
    match position_in(branch, param) {
        Some(position) => position != param.slot,
        None => param.slot < branch.shape().declared && branch.variadic().is_some_and(|rest| rest.collects_names()),
    }
}
