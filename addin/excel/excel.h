/* Calls into Excel. */
#ifndef TFBS_EXCEL_H
#define TFBS_EXCEL_H

#include "xloper.h"
#include <stdbool.h>

/* True if Excel ran the function. The result may be NULL. */
bool excel(int function, XLOPER12 *result, int count, XLOPER12 **operands);

/* Safe on any calculation thread, because it leaves the break pending. */
bool escape_pressed(void);

/* A copy of the text for release_value, or #N/A if memory is short. */
XLOPER12 text_value(const wchar_t *text);

#endif
