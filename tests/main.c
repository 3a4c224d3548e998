/* Runs from the top of the source tree. CK_RUN_SUITE=NAME picks one suite. */
#include "suites.h"

#include <glib.h>
#include <stdbool.h>
#include <stdlib.h>

static const struct {
    const char *name;
    void (*add)(TCase *tests);
} suites[] = {
    {"classifier", add_classifier_tests},
    {"parser", add_parser_cases},
    {"writer", add_writer_cases},
    {"extractor", add_extractor_cases},
    {"scan", add_scan_tests},
    {"encodings", add_encoding_tests},
    {"escaping", add_escaping_tests},
    {"layout", add_layout_tests},
    {"html", add_html_tests},
    {"images", add_image_tests},
    {"shapes", add_shape_tests},
    {"properties", add_property_tests},
    {"round-trips", add_round_trip_tests},
    {"qtf-input", add_qtf_input_tests},
    {"named-groups", add_named_group_tests},
    {"library", add_library_tests},
    {"command", add_command_tests},
    {"includes", add_include_tests},
    {"maven", add_maven_tests},
    {"output", add_output_tests},
    {"trees", add_tree_tests},
    {"builds", add_build_tests},
    {"combinations", add_combination_tests},
    {"topics", add_topic_tests},
    {"theide", add_theide_tests},
    {"book-order", add_book_order_tests},
    {"book-pages", add_book_page_tests},
    {"book-outputs", add_book_output_tests},
    {"print", add_print_tests},
    {"groups", add_group_tests},
    {"languages", add_language_tests},
    {"ownership", add_ownership_tests},
    {"written-topics", add_written_topic_tests},
    {"reference", add_reference_tests},
    {"resolver", add_resolver_tests},
    {"symbols", add_symbols_tests},
    {"preprocessor", add_preprocessor_tests},
    {"ptf-comments", add_ptf_comment_tests},
    {"doxyfile", add_doxyfile_tests},
    {"doxygen-files", add_doxygen_files_tests},
    {"generators", add_generator_tests},
    {"released", add_released_tests},
    {"samples", add_sample_tests},
};

int main(void)
{
    /* Only a hang should reach it, even under a sanitizer on a busy machine. */
    enum { TIMEOUT_SECONDS = 600 };
    check_set_max_msg_size((size_t)64 * 1024);
    SRunner *runner = srunner_create(NULL);
    for (size_t index = 0; index < G_N_ELEMENTS(suites); index++) {
        Suite *suite = suite_create(suites[index].name);
        TCase *tests = tcase_create(suites[index].name);
        tcase_set_timeout(tests, TIMEOUT_SECONDS);
        suites[index].add(tests);
        suite_add_tcase(suite, tests);
        srunner_add_suite(runner, suite);
    }
    srunner_run_all(runner, CK_ENV);
    const bool has_passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return has_passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
