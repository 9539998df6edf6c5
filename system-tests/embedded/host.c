/*
 * A small server that embeds PHP. It starts PHP once for each php.ini that it is given, runs the script for some
 * requests, on several threads if PHP is thread-safe, and shuts PHP down again.
 *
 * Usage: host SCRIPT REQUESTS PHP-INI...
 */

#include <pthread.h>
#include <sapi/embed/php_embed.h>

#define THREADS 8
#define THREAD_STACK (1 << 20)

static const char *script;
static int requests;

static void serve(void)
{
    for (int served = 0; served < requests; served++) {
        if (php_request_startup() == FAILURE) {
            exit(2);
        }
        SG(headers_sent) = 1;
        SG(request_info).no_headers = 1;
        zend_file_handle file;
        zend_stream_init_filename(&file, script);
        zend_first_try {
            php_execute_script(&file);
        } zend_end_try();
        zend_destroy_file_handle(&file);
        php_request_shutdown(NULL);
    }
}

#ifdef ZTS
static void *serve_on_thread(void *unused)
{
    ts_resource(0);
    serve();
    ts_free_thread();
    return NULL;
}

static void serve_all(void)
{
    pthread_t threads[THREADS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
#ifdef __GLIBC__
    /* musl's threads keep the 128 KB that they get by default. */
    pthread_attr_setstacksize(&attributes, THREAD_STACK);
#endif
    for (int index = 0; index < THREADS; index++) {
        if (pthread_create(&threads[index], &attributes, serve_on_thread, NULL) != 0) {
            exit(2);
        }
    }
    for (int index = 0; index < THREADS; index++) {
        pthread_join(threads[index], NULL);
    }
    pthread_attr_destroy(&attributes);
}
#else
#define serve_all serve
#endif

int main(int argc, char **argv)
{
    script = argv[1];
    requests = atoi(argv[2]);
    for (int start = 3; start < argc; start++) {
        php_embed_module.php_ini_path_override = argv[start];
        if (php_embed_init(0, NULL) == FAILURE) {
            return 2;
        }
        /* The embed API opens a request at its start, and expects one at its end. */
        php_request_shutdown(NULL);
        serve_all();
        if (php_request_startup() == FAILURE) {
            return 2;
        }
        php_embed_shutdown();
    }
    return 0;
}
