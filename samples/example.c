/* Converts a text at run time. It compiles as C and as C++:
 *
 *     cc example.c $(pkg-config --cflags --libs ptf2qtf) -o example
 */
#include <ptf2qtf.h>

#include <stdio.h>
#include <string.h>

int main(void)
{
    const char *text = "Greeting\n\n  Hello, <<world>>. See {{Greetings}}.\n";
    Ptf2qtfOptions *options = ptf2qtf_options_new();
    const char *problem = ptf2qtf_options_set(options, "lang", "en-GB");
    if (problem)
        (void)fprintf(stderr, "lang: %s\n", problem);
    Ptf2qtfResult *result = ptf2qtf_convert(options, "hello.ptf", text, strlen(text));
    ptf2qtf_options_free(options);

    const Ptf2qtfDiagnostic *each = NULL;
    for (size_t index = 0; (each = ptf2qtf_result_diagnostic(result, index)); index++)
        (void)fprintf(stderr, "%s:%zu: %s\n", each->file, each->line, each->message);
    const char *qtf = ptf2qtf_result_qtf(result, NULL);
    const int status = qtf && fputs(qtf, stdout) >= 0 ? 0 : 1;
    ptf2qtf_result_free(result);
    return status;
}
