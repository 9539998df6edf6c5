//! Turns any callable into a callee. The two sorts that the engine cannot keep become small functions of our own.

use super::arguments::gather;
use crate::engine::{
    Args, Array, Callee, Class, Kind, Listed, Outcome, Outline, Param, Parameters, Resolved, Returns, Shape, Str,
    Takes, This, Type, Unresolved, Value, View, call_dynamic, check_interrupt, state, text,
};

state! {
    struct Magic {
        /// `__call` or `__callStatic`.
        handler: Callee,
        method: Str,
    }
}

impl Kind for Magic {
    const NAME: &str = "__call";
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| Listed {
        lender: Some(&this.state().handler),
        ..any_arguments(this.handler.signature().is_sensitive_at(1))
    });

    fn call(this: This<Self>, args: Args) -> Outcome {
        call_magic(&this.handler, this.method.clone(), args)
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Of(&self.handler)
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        let (class, object) = (this.handler.class(), this.handler.this());
        let name = text![class.as_ref().map_or(&b""[..], Class::name), "::", &this.method];
        Outline::Callable(name, object.map_or(Value::NULL, Value::from))
    }
}

state! {
    struct Dynamic {
        callable: Value,
    }
}

impl Kind for Dynamic {
    const NAME: &str = "callable";
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|_| any_arguments(false));

    fn call(this: This<Self>, args: Args) -> Outcome {
        call_dynamic(&this.callable, args)
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Callable(text!["{callable}"], this.callable.clone())
    }
}

fn any_arguments<'a>(are_sensitive: bool) -> Listed<'a> {
    Listed::own([], Some(Param::own("arguments", Type::Mixed).hidden_if(are_sensitive)))
}

pub fn callee(callable: &Value) -> Result<Callee, Unresolved> {
    known_callee(callable).map_or_else(|| look_up(callable), Ok)
}

/// A closure or a function's name, for which no code has to run.
#[inline(always)]
pub fn known_callee(callable: &Value) -> Option<Callee> {
    match callable.view() {
        View::Object(object) => Callee::of_closure(object),
        View::String(name) => Callee::of_function(name),
        _ => None,
    }
}

#[inline(never)]
fn look_up(callable: &Value) -> Result<Callee, Unresolved> {
    check_interrupt().map_err(Unresolved::Thrown)?;
    let draft = || Takes::values(Shape::ANYTHING).draft();
    Ok(match Callee::resolve(callable)? {
        Resolved::Direct(callee) => callee,
        Resolved::Magic(handler, method) => draft().build(Magic { handler, method }).into(),
        Resolved::Dynamic => draft().build(Dynamic { callable: callable.clone() }).into(),
    })
}

/// Calls a method of an object that was looked up for this one call.
pub fn call_method(resolved: Resolved, object: &Value, name: &Str, args: Args) -> Outcome {
    match resolved {
        Resolved::Direct(callee) => callee.call(args),
        Resolved::Magic(handler, method) => call_magic(&handler, method, args),
        Resolved::Dynamic => call_dynamic(&Array::from_iter([object.clone(), name.clone().into()]).into(), args),
    }
}

fn call_magic(handler: &Callee, method: Str, args: Args) -> Outcome {
    let purpose = args.purpose;
    handler.call_placed(Args::positional(&mut [method.into(), gather(args).into()], purpose))
}
