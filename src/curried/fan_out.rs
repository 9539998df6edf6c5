//! Calls several branches with the same arguments, for `combine` and `converge`.

use super::arguments::{OwnedArgs, forward, require_for};
use crate::engine::{Args, Callee, Function, List, Outcome, Param, Signature, Type, Value, list};

/// The parameters of the branch that declares the most, with every branch's demands and marks on them.
pub fn signature(branches: &[Callee]) -> &'static Signature {
    let signatures = list(branches.iter().map(Callee::signature));
    let Some(&longest) = signatures.iter().rev().max_by_key(|signature| signature.params().len()) else {
        return Signature::of(&[], 0, Some(Param::own("args", Type::Mixed)));
    };
    let merged = |position: usize, param: Param| {
        signatures.iter().filter_map(|signature| signature.covering(position)).fold(param, |param, other| Param {
            by_reference: param.by_reference || other.by_reference,
            sensitive: param.sensitive || other.sensitive,
            shows_default: param.shows_default && other.shows_default && std::ptr::eq(param.declared, other.declared),
            ..param
        })
    };
    let mut params = list(longest.params().iter().enumerate().map(|(position, param)| merged(position, *param)));
    let mut variadic =
        signatures.iter().find_map(|signature| signature.variadic()).map(|any| merged(params.len(), any));
    if params.iter().chain(&variadic).any(|param| param.by_reference) {
        // The VM then turns names into positions. One that the branches place differently must stay a name.
        for (position, param) in params.iter_mut().enumerate() {
            let name = param.name().bytes();
            if signatures.iter().any(|other| other.position_of(name).is_some_and(|theirs| theirs != position)) {
                *param = param.unnamed(position);
                variadic = Some(Param { by_reference: true, ..variadic.unwrap_or(Param::own("args", Type::Mixed)) });
            }
        }
    }
    Signature::in_order(params, signatures.iter().map(|signature| signature.required()).max().unwrap_or(0), variadic)
}

/// The branches' results. None of them runs unless each has enough arguments.
#[inline(always)]
pub fn results(function: Function, branches: &[Callee], args: &Args) -> Outcome<List<Value>> {
    branches.iter().try_for_each(|branch| require_for(function, branch, args))?;
    let mut results = List::with_capacity_in(branches.len(), Default::default());
    for branch in branches {
        results.push(match args.named {
            None => branch.call_each(args.positional.len(), None, |position| args.positional[position].clone())?,
            Some(_) => forward(branch, OwnedArgs::copy_of(args).as_args())?,
        });
    }
    Ok(results)
}
