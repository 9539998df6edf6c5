/* A profiler at its smallest: when a function called "target" ends, it prints the names in its backtrace. */
#include "php.h"
#include "zend_builtin_functions.h"
#include "zend_observer.h"

/* As deeper work would, this overwrites the native stack that a fatal error has left. */
static zend_never_inline void scribble(void)
{
    volatile char stack[1 << 16];
    for (size_t index = 0; index < sizeof stack; index++) {
        stack[index] = -1;
    }
}

static void print_backtrace(zend_execute_data *frame, zval *result)
{
    zval trace, *entry, *name;
    scribble();
    zend_fetch_debug_backtrace(&trace, 0, DEBUG_BACKTRACE_IGNORE_ARGS, 0);
    ZEND_HASH_FOREACH_VAL(Z_ARRVAL(trace), entry) {
        if ((name = zend_hash_str_find(Z_ARRVAL_P(entry), ZEND_STRL("function")))) {
            php_printf("[%s]", Z_STRVAL_P(name));
        }
    } ZEND_HASH_FOREACH_END();
    zval_ptr_dtor(&trace);
}

static zend_observer_fcall_handlers choose(zend_execute_data *frame)
{
    zend_string *name = frame->func->common.function_name;
    return (zend_observer_fcall_handlers) {
        NULL, name && zend_string_equals_literal(name, "target") ? print_backtrace : NULL
    };
}

static PHP_MINIT_FUNCTION(observer)
{
    zend_observer_fcall_register(choose);
    return SUCCESS;
}

zend_module_entry observer_module_entry = {
    STANDARD_MODULE_HEADER, "observer", NULL, PHP_MINIT(observer), NULL, NULL, NULL, NULL, "1",
    STANDARD_MODULE_PROPERTIES
};

ZEND_GET_MODULE(observer)
