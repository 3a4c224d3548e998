/* Each test file adds its tests to a case that main.c has made for it. */
#pragma once

#include <check.h>

void add_classifier_tests(TCase *tests);
void add_parser_cases(TCase *tests);
void add_writer_cases(TCase *tests);
void add_extractor_cases(TCase *tests);
void add_scan_tests(TCase *tests);
void add_encoding_tests(TCase *tests);
void add_escaping_tests(TCase *tests);
void add_layout_tests(TCase *tests);
void add_html_tests(TCase *tests);
void add_image_tests(TCase *tests);
void add_shape_tests(TCase *tests);
void add_property_tests(TCase *tests);
void add_round_trip_tests(TCase *tests);
void add_qtf_input_tests(TCase *tests);
void add_named_group_tests(TCase *tests);
void add_library_tests(TCase *tests);
void add_command_tests(TCase *tests);
void add_include_tests(TCase *tests);
void add_maven_tests(TCase *tests);
void add_output_tests(TCase *tests);
void add_tree_tests(TCase *tests);
void add_build_tests(TCase *tests);
void add_topic_tests(TCase *tests);
void add_book_order_tests(TCase *tests);
void add_book_page_tests(TCase *tests);
void add_book_output_tests(TCase *tests);
void add_group_tests(TCase *tests);
void add_written_topic_tests(TCase *tests);
void add_reference_tests(TCase *tests);
void add_doxyfile_tests(TCase *tests);
void add_generator_tests(TCase *tests);
void add_released_tests(TCase *tests);
void add_sample_tests(TCase *tests);
void add_combination_tests(TCase *tests);
void add_ownership_tests(TCase *tests);
void add_ptf_comment_tests(TCase *tests);
void add_print_tests(TCase *tests);
void add_theide_tests(TCase *tests);
void add_language_tests(TCase *tests);
void add_resolver_tests(TCase *tests);
void add_symbols_tests(TCase *tests);
void add_preprocessor_tests(TCase *tests);
void add_doxygen_files_tests(TCase *tests);
