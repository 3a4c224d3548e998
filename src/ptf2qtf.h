/** @file
 *
 * libptf2qtf turns PTF, APT, Markdown and plain text into QTF, the rich text of U++.
 *
 * It never prints and never exits on bad input, and it opens no file unless the option <<<root>>>
 * is set. Any number of threads may convert at once. They may share one {{Ptf2qtfOptions}} as long
 * as none of them changes it.
 *
 * +---
 * Ptf2qtfResult *result = ptf2qtf_convert(NULL, "help.ptf", text, strlen(text));
 * if (ptf2qtf_result_qtf(result, NULL))
 *     show(ptf2qtf_result_qtf(result, NULL));
 * ptf2qtf_result_free(result);
 * +---
 */
#ifndef PTF2QTF_H
#define PTF2QTF_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Options
 *  ~~~~~~~
 */

/** The choices for a conversion. */
typedef struct Ptf2qtfOptions Ptf2qtfOptions;

/** Makes options that have their default values.
 *
 * @return Options to be freed with {{ptf2qtf_options_free}}.
 */
Ptf2qtfOptions *ptf2qtf_options_new(void);

/** Frees <<<options>>>, which may be NULL. */
void ptf2qtf_options_free(Ptf2qtfOptions *options);

/** Sets one option. Most have the name and the meaning that they have on the command line.
 *
 * *------------------------+-------------------------------------------------+
 * || Name                  || Value                                          |
 * *------------------------+-------------------------------------------------+
 * | <<<dialect>>>          | <<<ptf>>> or <<<doxia>>>                        |
 * *------------------------+-------------------------------------------------+
 * | <<<from>>>             | <<<ptf>>>, <<<markdown>>>, <<<text>>> or <<<c>>>|
 * *------------------------+-------------------------------------------------+
 * | <<<encoding>>>         | the name of a character set                     |
 * *------------------------+-------------------------------------------------+
 * | <<<define>>>           | <<<name=value>>>, for templates; may be repeated|
 * *------------------------+-------------------------------------------------+
 * | <<<root>>>             | the folder whose figures and snippets may be read|
 * *------------------------+-------------------------------------------------+
 * | <<<base-url>>>         | where relative links lead on the web            |
 * *------------------------+-------------------------------------------------+
 * | <<<comments>>>         | <<<auto>>> or <<<ptf>>>                         |
 * *------------------------+-------------------------------------------------+
 * | <<<predefine>>>        | <<<NAME>>> or <<<NAME=VALUE>>>, a macro of C    |
 * *------------------------+-------------------------------------------------+
 * | <<<marker>>>           | a pattern that picks doc comments               |
 * *------------------------+-------------------------------------------------+
 * | <<<title>>>, <<<header>>>, <<<footer>>> | text                           |
 * *------------------------+-------------------------------------------------+
 * | <<<toc>>>, <<<number-sections>>> | <<<true>>> or <<<false>>>             |
 * *------------------------+-------------------------------------------------+
 * | <<<code-reference>>>   | the same; <<<true>>> labels a manual for TheIDE |
 * *------------------------+-------------------------------------------------+
 * | <<<undocumented>>>     | the same; <<<true>>> lists what has no comment  |
 * *------------------------+-------------------------------------------------+
 * | <<<lang>>>             | a language such as <<<en-US>>>                  |
 * *------------------------+-------------------------------------------------+
 * | <<<style-sheet>>>      | the text of a style sheet                       |
 * *------------------------+-------------------------------------------------+
 * | <<<silence>>>          | the name of a warning; may be repeated          |
 * *------------------------+-------------------------------------------------+
 *
 * @param options The options to change.
 * @param name    One of the names above.
 * @param value   Its value, which is copied.
 * @return NULL, or a message that says what is wrong. The message is valid until the next call on
 *         these options, and the option keeps the value that it had.
 */
const char *ptf2qtf_options_set(Ptf2qtfOptions *options, const char *name, const char *value);

/** Converting
 *  ~~~~~~~~~~
 */

/** The QTF and the diagnostics of one conversion. */
typedef struct Ptf2qtfResult Ptf2qtfResult;

/** How much a diagnostic matters. */
typedef enum {
    PTF2QTF_NOTE,    /**< It counts warnings that are not listed. */
    PTF2QTF_WARNING, /**< The text was converted, but perhaps not as it was meant. */
    PTF2QTF_ERROR    /**< There is no QTF. */
} Ptf2qtfSeverity;

/** A message about the input. Its strings are UTF-8 without control characters. Later releases may
 * add members at its end, so only the library makes one. */
typedef struct {
    Ptf2qtfSeverity severity; /**< How much it matters. */
    const char *name;         /**< A stable name such as <<<broken-link>>>. */
    const char *message;      /**< The cause, and what to do about it. */
    const char *file;         /**< The name of the input, or of a snippet. */
    size_t line;              /**< From 1; 0 when it is about the whole file. */
    size_t column;            /**< In characters, from 1. */
} Ptf2qtfDiagnostic;

/** Converts one document.
 *
 * @param options The options, or NULL for the defaults.
 * @param name    The input's file name, or NULL. Diagnostics use it, figures are relative to it,
 *                and its extension tells the format, as it does for the command.
 * @param text    The document, in any encoding that the command reads.
 * @param length  Its length in bytes.
 * @return A result, never NULL, to be freed with {{ptf2qtf_result_free}}.
 */
Ptf2qtfResult *ptf2qtf_convert(const Ptf2qtfOptions *options, const char *name, const char *text,
                               size_t length);

/** Gives the QTF.
 *
 * @param result The result of {{ptf2qtf_convert}}.
 * @param length Where to store the length in bytes, or NULL.
 * @return NUL-terminated UTF-8 that lives as long as the result, or NULL after an error.
 */
const char *ptf2qtf_result_qtf(const Ptf2qtfResult *result, size_t *length);

/** Gives one diagnostic. They come in the order of the text.
 *
 * @param result The result of {{ptf2qtf_convert}}.
 * @param index  Which one, from 0.
 * @return A diagnostic that lives as long as the result, or NULL past the last.
 */
const Ptf2qtfDiagnostic *ptf2qtf_result_diagnostic(const Ptf2qtfResult *result, size_t index);

/** Frees <<<result>>>, which may be NULL. */
void ptf2qtf_result_free(Ptf2qtfResult *result);

/** Gives the release of the library, such as "1.4.0". */
const char *ptf2qtf_version(void);

#ifdef __cplusplus
}
#endif

#endif
