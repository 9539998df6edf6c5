/* The engine's headers from which build.rs generates the bindings. */
#include "php.h"
#include "php_ini.h"
#include "ext/spl/spl_exceptions.h"
#include "ext/standard/info.h"
#include "zend_attributes.h"
#include "zend_closures.h"
#include "zend_enum.h"
#include "zend_exceptions.h"
#include "zend_extensions.h"
#include "zend_fibers.h"
#include "zend_generators.h"
#include "zend_interfaces.h"
#include "zend_observer.h"
#include "zend_system_id.h"
#include "zend_vm.h"
#if PHP_VERSION_ID >= 80600
#include "zend_partial.h"
#endif
