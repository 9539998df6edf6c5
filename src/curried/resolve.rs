//! Turns any callable into a callee. The two sorts that the engine cannot keep become small functions of our own.

use super::arguments::{forward, gather};
use super::{inspect, wrapper};
use crate::engine::{
    Args, Blueprint, Callee, Kind, Outcome, Param, Resolved, Signature, Type, Unresolved, Value, call_dynamic,
    check_interrupt,
};

/// The callee is `__call` or `__callStatic`, and the value is the name.
static MAGIC: Kind = Kind {
    describe: |function, description| {
        let class = function.target().class().map_or(&b""[..], |class| class.name());
        description
            .text
            .add(class)
            .add("::")
            .add(function.values()[0].as_string().map_or(&b""[..], |name| name.bytes()));
    },
    ..wrapper("__call", |function, args| call_magic(function.target(), function.values()[0].clone(), args))
};

/// The value is the callable.
static DYNAMIC: Kind = Kind {
    describe: |_, description| _ = description.text.add("{callable}"),
    ..wrapper("callable", |function, args| call_dynamic(&function.values()[0], args))
};

#[inline(always)]
pub fn callee(callable: &Value) -> Result<Callee, Unresolved> {
    callable.as_object().and_then(Callee::of_closure).map_or_else(|| look_up(callable), Ok)
}

#[inline(never)]
fn look_up(callable: &Value) -> Result<Callee, Unresolved> {
    check_interrupt().map_err(Unresolved::Thrown)?;
    let blueprint = |kind| Blueprint::new(kind, Signature::of(&[], 0, Some(Param::own("arguments", Type::Mixed))));
    let function = match Callee::resolve(callable)? {
        Resolved::Direct(callee) => return Ok(callee),
        Resolved::Magic(callee, name) => blueprint(&MAGIC).build([callee], &[name.into()]),
        Resolved::Dynamic => blueprint(&DYNAMIC).build([], std::slice::from_ref(callable)),
    };
    Ok(inspect::function_in(&function).into())
}

/// Calls what was resolved for this one call. `callable` makes the callable, if that is needed again.
#[inline(always)]
pub fn call_once(resolved: Resolved, callable: impl FnOnce() -> Value, args: Args) -> Outcome {
    match resolved {
        Resolved::Direct(callee) => forward(&callee, args),
        Resolved::Magic(callee, name) => call_magic(&callee, name.into(), args),
        Resolved::Dynamic => call_dynamic(&callable(), args),
    }
}

fn call_magic(magic: &Callee, name: Value, args: Args) -> Outcome {
    forward(magic, Args::positional(&mut [name, gather(args).into()]))
}
