//! The wording of the errors. Where PHP has the same error, these are its words.

use super::describe;
use crate::engine::{
    Callee, ErrorClass, Function, Key, Object, Origin, Outcome, Outline, Param, Str, Text, Thrown, Value, text, throw,
    warn,
};

/// The outline may have the call's own arguments in it.
#[cold]
#[inline(never)]
pub fn missing_arguments(function: Function, outline: Outline, missing: &[Param]) -> Thrown {
    let first = missing.iter().map(|param| param.slot + 1).min().unwrap_or(1);
    let mut message = text!["Missing argument ", first, " for ", &describe::outline_for_message(function, outline)];
    let called = place(", called in ", &Origin::here());
    let defined =
        place(if called.bytes().is_empty() { ", defined in " } else { " and defined in " }, &function.origin());
    throw(ErrorClass::ArgumentCount, message.add(&called).add(&defined).add(&needs(missing)))
}

/// Where the function was defined, and what it still needs.
pub fn whereabouts(function: Function) -> Text {
    text![&place(", defined in ", &function.origin()), &needs(&function.signature().required_params())]
}

/// For the end of a message that only names the function's class.
pub fn what_it_is(function: Function) -> Text {
    text!["; it is ", &describe::for_message(function), &whereabouts(function)]
}

fn place(introduction: &str, origin: &Origin) -> Text {
    origin.file.as_ref().map_or_else(Text::new, |file| text![introduction, file, " on line ", origin.line as usize])
}

fn needs(missing: &[Param]) -> Text {
    let mut text = text!["; it still needs ", if missing.is_empty() { "to be called" } else { "" }];
    for (index, param) in missing.iter().enumerate() {
        text.add(if index > 0 { ", " } else { "" });
        param.type_name().map(|type_| text.add(&type_).add(" "));
        text.add(if param.by_reference { "&" } else { "" })
            .add(if param.name.is_none() { "" } else { "$" })
            .add(&param.label());
    }
    text
}

#[cold]
pub fn left_out_of_template(target: &Callee, missing: &[Param]) -> Thrown {
    let name = &text![&describe::callee_for_message(target), if target.as_curried().is_none() { "()" } else { "" }];
    let first = missing.first().map_or(1, |param| param.slot + 1);
    let message =
        text!["Missing argument ", first, " for ", name, " in the template of partial_exact()", &needs(missing)];
    throw(ErrorClass::ArgumentCount, &message)
}

#[cold]
pub fn warn_of_surplus(function: Function, given: usize) -> Outcome<()> {
    let (description, taken) = (describe::for_message(function), function.shape().required);
    let noun = if taken == 1 { " argument, " } else { " arguments, " };
    warn(&text![&description, " takes ", taken, noun, given, " given; ", given - taken, " ignored"])
}

#[cold]
pub fn no_such_position(position: usize, declared: usize) -> Thrown {
    let noun = if declared == 1 { " parameter" } else { " parameters" };
    let message = text!["Cannot use a placeholder for argument ", position + 1, " of a function with ", declared, noun];
    throw(ErrorClass::ArgumentCount, &message)
}

#[cold]
pub fn unknown_name(name: &Str) -> Thrown {
    throw(ErrorClass::Error, &text!["Unknown named parameter $", name])
}

#[cold]
pub fn already_bound(name: &[u8]) -> Thrown {
    throw(ErrorClass::Error, &text!["Named parameter $", name, " overwrites previous argument"])
}

#[cold]
pub fn positional_after_named() -> Thrown {
    throw(ErrorClass::Error, &text!["Cannot use positional argument after named argument during unpacking"])
}

#[cold]
pub fn names_not_accepted(subject: &Text) -> Thrown {
    throw(ErrorClass::ArgumentCount, &text![subject, " does not accept unknown named parameters"])
}

/// `subject: Argument #1 ($name) complaint`.
#[cold]
pub fn bad_argument(class: ErrorClass, subject: &Text, index: usize, name: Option<&[u8]>, complaint: &Text) -> Thrown {
    let name = name.map_or_else(Text::new, |name| text![" ($", name, ")"]);
    throw(class, &text![subject, ": Argument #", index + 1, &name, " ", complaint])
}

/// The same for the one parameter of a `CurriedFunction`.
#[cold]
pub fn bad_only_argument(class: ErrorClass, function: Function, complaint: &Text) -> Thrown {
    let name = function.signature().covering(0).and_then(|param| param.name);
    bad_argument(class, &describe::for_message(function), 0, name, complaint)
}

pub fn must_be_of_type(expected: &str, given: &Value) -> Text {
    let explanation = given.as_object().and_then(Function::of).map_or_else(Text::new, what_it_is);
    text!["must be of type ", expected, ", ", given.value_name(), " given", &explanation]
}

pub fn must_be_at_least(least: usize) -> Text {
    text!["must be greater than or equal to ", least]
}

pub fn must_be_at_most(most: usize) -> Text {
    text!["must be less than or equal to ", most]
}

pub fn must_be_callable(reason: &Text) -> Text {
    text!["must be a valid callback, ", reason]
}

pub fn must_hold_callables(key: Key, reason: &Text) -> Text {
    let element = match key {
        Key::Index(index) => text!["index ", index],
        Key::Name(name) => text!["key \"", name, "\""],
    };
    text!["must contain only valid callbacks, but for ", &element, ": ", reason]
}

pub fn must_hold_positions(most: usize, given: i64) -> Text {
    text!["must have positions between 0 and ", most, ", ", given, " given"]
}

pub fn must_hold_keys(given: &Value) -> Text {
    text!["must contain only integers and strings, ", given.value_name(), " given"]
}

pub fn must_remember() -> Text {
    text!["must be a function that memoize() or once() returned"]
}

pub fn must_not_be_placeholder() -> Text {
    text!["cannot be a placeholder"]
}

#[cold]
pub fn result_is_no_array(function: Function, result: &Value) -> Thrown {
    let description = describe::for_message(function);
    throw(
        ErrorClass::UnexpectedValue,
        &text![&description, " needs an array from its target, ", result.type_name(), " returned"],
    )
}

#[cold]
pub fn result_is_not_iterable(stage: &Text, result: &Value) -> Thrown {
    throw(ErrorClass::Type, &text![stage, " needs an iterable from its function, ", result.type_name(), " returned"])
}

#[cold]
pub fn item_is_not_iterable(stage: &Text, item: &Value) -> Thrown {
    throw(ErrorClass::Type, &text![stage, " needs items that are iterable, ", item.type_name(), " given"])
}

#[cold]
pub fn level_is_not_callable(function: Function, level: usize, result: &Value) -> Thrown {
    let description = describe::for_message(function);
    let message = text![
        &description,
        ": level ",
        level,
        " returned a value of type ",
        result.type_name(),
        ", which is not callable"
    ];
    throw(ErrorClass::Type, &message)
}

#[cold]
pub fn recursive_key(subject: &Text) -> Thrown {
    throw(ErrorClass::Error, &text![subject, " cannot use a recursive array as a key"])
}

pub fn class_not_found(name: &Str) -> Text {
    text!["Class \"", name, "\" not found"]
}

#[cold]
pub fn undefined_method(object: &Object, name: &Str) -> Thrown {
    let message = match Function::of(object) {
        Some(function) => {
            text!["Cannot call method ", name, "() on ", &describe::for_message(function), &whereabouts(function)]
        }
        None => text!["Call to undefined method ", object.class_name(), "::", name, "()"],
    };
    throw(ErrorClass::Error, &message)
}

#[cold]
pub fn method_of_non_object(name: &Str, given: &Value) -> Thrown {
    throw(ErrorClass::Error, &text!["Call to a member function ", name, "() on ", given.value_name()])
}

#[cold]
pub fn warn_of_property_of_non_object(name: &Str, given: &Value) -> Outcome<()> {
    warn(&text!["Attempt to read property \"", name, "\" on ", given.value_name()])
}
