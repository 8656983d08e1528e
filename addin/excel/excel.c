#include "excel.h"
#include <stdlib.h>
#include <windows.h>

typedef int(WINAPI *Callback)(int function, int count, XLOPER12 **operands, XLOPER12 *result);

bool excel(int function, XLOPER12 *result, int count, XLOPER12 **operands) {
    Callback callback = (Callback)(void (*)(void))GetProcAddress(GetModuleHandleW(NULL), "MdCallBack12");
    return callback && callback(function, count, operands, result) == 0;
}

bool escape_pressed(void) {
    XLOPER12 pressed;
    return excel(xlAbort, &pressed, 0, NULL) && type_of(&pressed) == xltypeBool && pressed.val.xbool;
}

XLOPER12 text_value(const wchar_t *text) {
    size_t length = wcslen(text);
    uint16_t *counted = malloc((length + 1) * sizeof *counted);
    if (!counted) {
        return (XLOPER12){.val.err = xlerrNA, .xltype = xltypeErr};
    }
    counted[0] = (uint16_t)length;
    memcpy(counted + 1, text, length * sizeof *counted);
    return (XLOPER12){.val.str = counted, .xltype = xltypeStr};
}
