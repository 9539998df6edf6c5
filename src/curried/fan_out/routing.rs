//! How the arguments reach each branch: by name if it accepts all the names, and otherwise by position.

use crate::curried::arguments::{OwnedArgs, covers, require_for};
use crate::curried::verdict;
use crate::engine::{Args, Callee, Function, List, Outcome, Purpose, Signature, Str, Value, list};

/// Whether they mean the same to every branch.
fn are_in_order(args: &Args) -> bool {
    args.named.is_none() && covers(args, args.positional.len())
}

/// Calls a branch with copies of the arguments, so that they serve again.
#[inline(always)]
pub fn call(function: Function, branch: &Callee, args: &Args, purpose: Purpose) -> Outcome {
    #[inline(never)]
    fn routed(function: Function, branch: &Callee, args: &Args, purpose: Purpose) -> Outcome {
        branch.call(arguments_for(function, branch, args)?.as_args(purpose))
    }
    if !are_in_order(args) {
        return routed(function, branch, args, purpose);
    }
    require_for(function, branch, args)?;
    branch.call_each(args.positional.len(), None, purpose, |position| args.positional[position].clone())
}

#[inline(always)]
pub fn passes(function: Function, test: &Callee, args: &Args) -> Outcome<bool> {
    Ok(verdict::of(|purpose| call(function, test, args, purpose))?.is_truthy())
}

/// The branches' results. None of them runs unless each has enough arguments.
#[inline(always)]
pub fn results(function: Function, branches: &[Callee], args: &Args) -> Outcome<List<Value>> {
    #[inline(never)]
    fn routed(function: Function, branches: &[Callee], args: &Args) -> Outcome<List<Value>> {
        let (mut routed, mut results) = (list([]), list([]));
        for branch in branches {
            routed.push(arguments_for(function, branch, args)?);
        }
        for (branch, mut own) in branches.iter().zip(routed) {
            results.push(branch.call(own.as_args(args.purpose.intermediate()))?);
        }
        Ok(results)
    }
    if !are_in_order(args) || args.positional.len() < function.shape().required {
        return routed(function, branches, args);
    }
    let (mut results, count) = (List::with_capacity_in(branches.len(), Default::default()), args.positional.len());
    for branch in branches {
        results.push(
            branch.call_each(count, None, args.purpose.intermediate(), |position| args.positional[position].clone())?,
        );
    }
    Ok(results)
}

/// Copies of the arguments as this branch takes them. It throws if they are too few.
#[inline(never)]
pub fn arguments_for(function: Function, branch: &Callee, args: &Args) -> Outcome<OwnedArgs> {
    let (own, theirs) = (function.signature(), branch.signature());
    let mut routed = OwnedArgs::copy_of(args);
    if !accepts_names(own, theirs, args) || fits_only_by_position(own, theirs, args) {
        routed = OwnedArgs::placed(own, routed.as_args(Purpose::Intermediate))?;
        for (skipped, param) in routed.positional.iter_mut().zip(own.params()).filter(|(value, _)| value.is_absent()) {
            *skipped = param.default_value()?;
        }
    }
    require_for(function, branch, &routed.as_args(Purpose::Intermediate))?;
    Ok(routed)
}

fn is_given_at(args: &Args, position: usize) -> bool {
    args.positional.get(position).is_some_and(|value| !value.is_absent())
}

fn accepts_names(own: Signature, branch: Signature, args: &Args) -> bool {
    let collects_names = branch.variadic().is_some_and(|rest| rest.collects_names());
    let accepts = |name: &Str| branch.position_of(name).map_or(collects_names, |position| !is_given_at(args, position));
    // What follows a skipped argument was a name, which the VM or a wrapper has placed already.
    let first_skipped = args.positional.iter().take_while(|value| !value.is_absent()).count();
    let mut placed = (first_skipped..args.positional.len()).filter(|position| is_given_at(args, *position));
    let name_at = |signature: Signature<'_>, position| signature.param(position).map(|param| param.label());
    args.names().all(|(name, _)| accepts(name))
        && placed.all(|position| {
            name_at(own, position)
                .zip(name_at(branch, position))
                .is_some_and(|(own, theirs)| own.bytes() == theirs.bytes())
        })
}

/// A variadic parameter accepts any name, but that leaves the required ones before it empty.
fn fits_only_by_position(own: Signature, branch: Signature, args: &Args) -> bool {
    let is_covered_in = |signature: Signature, position: usize| {
        is_given_at(args, position) || args.names().any(|(name, _)| signature.position_of(name) == Some(position))
    };
    let mut required = 0..branch.shape().required;
    !required.clone().all(|position| is_covered_in(branch, position))
        && args.names().all(|(name, _)| own.position_of(name).is_some())
        && required.all(|position| is_covered_in(own, position))
}
