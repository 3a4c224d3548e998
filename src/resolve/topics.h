/* Addresses that start with "topic://", and lead into the package that a book is written to. */
#pragma once

#include "resolve/set.h"

/* What SetBook's `topics` know a topic's address by. To be freed. */
char *topic_key(const char *name);

/* The same for a topic's address and for the whole path of its file. To be freed. */
char *topic_source_key(const char *address_or_path);

/* Whether it is one of the book's `groups`. `book` may be NULL. */
bool topic_is_in_group(const SetBook *book, const char *address);

/* For such an address, which may have a label; NULL if the group has no such topic. */
const SetMember *topic_find(const SetBook *book, const char *address);

/* The label that the topic has for `name`, or NULL. */
const char *topic_find_label(const SetMember *topic, const char *name);

/* The anchor that has taken the place of what the address names, or NULL. Where the topic
 * `is_gone`, a label that it never had leads where the topic does. `book` may be NULL. */
const char *topic_find_moved(const SetBook *book, const char *address, bool is_gone);
