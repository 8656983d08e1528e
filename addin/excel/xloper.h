/* The part of Excel's C API that the add-in uses, declared here so that no SDK is needed. */
#ifndef TFBS_XLOPER_H
#define TFBS_XLOPER_H

#include <stddef.h>
#include <stdint.h>

enum {
    xltypeNum = 0x0001,
    xltypeStr = 0x0002,
    xltypeBool = 0x0004,
    xltypeErr = 0x0010,
    xltypeMulti = 0x0040,
    xltypeMissing = 0x0080,
    xltypeNil = 0x0100,
    xltypeInt = 0x0800,
    xlbitXLFree = 0x1000,
    xlbitDLLFree = 0x4000
};

enum { xlerrNull = 0, xlerrDiv0 = 7, xlerrValue = 15, xlerrRef = 23, xlerrName = 29, xlerrNum = 36, xlerrNA = 42 };

enum { xlfSetName = 88, xlfRegister = 149, xlfUnregister = 201, xlFree = 0x4000, xlAbort = 0x4006, xlGetName = 0x4009 };

enum { MAX_TEXT = 32767, MAX_ROWS = 1048576, MAX_COLUMNS = 16384 };

typedef struct XLOPER12 {
    union {
        double num;
        uint16_t *str; /* UTF-16; the first unit is the length */
        int32_t xbool;
        int32_t err;
        int32_t w;
        struct {
            struct XLOPER12 *cells;
            int32_t rows;
            int32_t columns;
        } array;
        uint8_t other[24]; /* references and macro flow, which set the union's size */
    } val;
    uint32_t xltype;
} XLOPER12;

_Static_assert(sizeof(void *) == 4 || sizeof(void *) == 8, "Excel has 32 or 64 bits");
_Static_assert(sizeof(XLOPER12) == 32, "the size is the same in both widths");
_Static_assert(_Alignof(XLOPER12) == 8, "aligned as a double");
_Static_assert(offsetof(XLOPER12, val) == 0, "the union comes first");
_Static_assert(offsetof(XLOPER12, xltype) == 24, "the type follows 24 bytes of union");
_Static_assert(offsetof(XLOPER12, val.array.rows) == (sizeof(void *) == 8 ? 8 : 4), "rows follow the pointer");
_Static_assert(offsetof(XLOPER12, val.array.columns) == (sizeof(void *) == 8 ? 12 : 8), "columns follow the rows");

static inline uint32_t type_of(const XLOPER12 *value) {
    return value->xltype & ~(uint32_t)(xlbitXLFree | xlbitDLLFree);
}

#endif
