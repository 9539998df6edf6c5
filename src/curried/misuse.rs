//! The wording for a function that is used as if it were its result. Where PHP has an error or a warning
//! for the same use of any closure, this is one of the same class.

use super::{describe, errors};
use crate::engine::{ErrorClass, Function, Misuse, Outcome, Text, Unpacking, text, throw, warn};

const CLASS: &str = "Curry\\CurriedFunction";

#[cold]
pub fn report(function: Function, misuse: Misuse) -> Outcome<()> {
    let cannot = |verb: &str, how: &str| {
        text!["Cannot ", verb, &describe::for_message(function), how, &errors::whereabouts(function)]
    };
    let explained = |mut phps_own: Text| {
        phps_own.add(&errors::what_it_is(function));
        phps_own
    };
    let (class, message) = match misuse {
        Misuse::AsString => (ErrorClass::Type, cannot("use ", " as a string")),
        Misuse::AsNumber => (ErrorClass::Type, cannot("use ", " as a number")),
        Misuse::Foreach => return warn(&cannot("iterate over ", "")),
        Misuse::AsArray => (ErrorClass::Error, explained(text!["Cannot use object of type ", CLASS, " as array"])),
        Misuse::ReadProperty(name) => return warn(&explained(text!["Undefined property: ", CLASS, "::$", name])),
        Misuse::WriteProperty(name) => {
            (ErrorClass::Error, explained(text!["Cannot create dynamic property ", CLASS, "::$", name]))
        }
        Misuse::CallMethod(name) => return Err(errors::undefined_method(&function.to_owned().into_object(), name)),
        Misuse::Unpack(Unpacking::Spread) => {
            (ErrorClass::Type, explained(text!["Only arrays and Traversables can be unpacked"]))
        }
        Misuse::Unpack(Unpacking::YieldFrom) => {
            (ErrorClass::Error, explained(text!["Can use \"yield from\" only with arrays and Traversables"]))
        }
    };
    Err(throw(class, &message))
}
