/* The tokens by which the respeller of Markdown tells the readers after it what md4c cannot. */
#pragma once

/* Starts a comment that holds a macro of PTF, to be run. No clean text has this byte. */
#define TOKEN_MACRO "<!--\x7F"

/* Shows nothing, and is a block: it ends a paragraph, or stands for a line that is taken out. */
#define TOKEN_NO_BLOCK "<!---->"

/* Shows nothing, and is text: what follows it starts no block. Alone on a line, a tag would start a
 * block of HTML, so there it takes the second. */
#define TOKEN_TEXT "<wbr>"
#define TOKEN_ONLY_TEXT TOKEN_TEXT TOKEN_TEXT

#define TOKEN_LINE_BREAK "<br>" TOKEN_TEXT

/* With an attribute, it is never taken for a placeholder. */
#define TOKEN_BOLD "<b class>"

/* Attributes of a quote: its kind, and that its first paragraph is its title. */
#define TOKEN_ALERT "data-alert"
#define TOKEN_TITLED "data-titled"

/* An attribute of an anchor in a title: the text that its label still ends in. */
#define TOKEN_LABEL_TAIL "data-label-tail"

/* A format for the length and the start of an id. */
#define TOKEN_ANCHOR "<a id=\"%.*s\"></a>"
