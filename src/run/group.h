/* The topic group that a folder is. */
#pragma once

/* "PACKAGE/GROUP" for a folder .../PACKAGE/GROUP.tpp, to be freed; or NULL. */
char *group_of_folder(const char *folder);
