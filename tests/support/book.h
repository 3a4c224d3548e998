/* Shell words for the tests of books. */
#pragma once

#define GROUP "A/g.tpp"
#define BOOK "ptf2qtf --book -d " GROUP " "

/* Prints each diagnostic of the command before it as "file:line name". */
#define BRIEF " 2>&1 | sed -n 's/^\\([^ :]*:[0-9]*\\).*\\[\\(.*\\)]$/\\1 \\2/p';"

/* Prints the tree as "depth topic title;", with no topic for a part. */
#define TREE                                                                                       \
    " sed -n 's/^\t\t{ \\([0-9]*\\), \"\\(.*\\)\", \"\\(.*\\)\" },$/\\1 \\2 \\3;/p' " GROUP        \
    "/tree.i | sed 's|topic://A/g/||; s/_en-us//' | tr -d '\\n'"

/* Prints the names of the group's topics, on one line. */
#define TOPICS " echo $(cd " GROUP "; LC_ALL=C ls *.tpp | sed 's/_en-us.tpp//');"

#define TOPIC(name) shell_page(GROUP "/" name "_en-us.tpp")
#define LINK(name) "<a topic://A/g/" name "_en-us"
