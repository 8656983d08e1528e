#include "codec.h"
#include <stdlib.h>
#include <string.h>

enum {
    TAG_NUM = 1,
    TAG_STR = 2,
    TAG_BOOL = 3,
    TAG_ERR = 4,
    TAG_MULTI = 5,
    TAG_MISSING = 6,
    TAG_NIL = 7,
    TAG_INT = 8,
    TAG_WIDE_STR = 10,
    TAG_REFUSAL = 11
};

enum { PROTOCOL_VERSION = 20, MAX_REPLY_CELLS = 1 << 20, MAX_REPLY_TEXT = 1 << 26 };

static void flush(Stream *stream) {
    for (size_t sent = 0; sent < stream->end && !stream->broken;) {
        size_t count = stream->send(stream, stream->buffer + sent, stream->end - sent);
        stream->broken = count == 0;
        sent += count;
    }
    stream->end = 0;
}

static void put(Stream *stream, uint64_t bits, size_t bytes) {
    if (stream->end + bytes > sizeof stream->buffer) {
        flush(stream);
    }
    while (bytes-- > 0) {
        stream->buffer[stream->end++] = (uint8_t)(bits >> (8 * bytes));
    }
}

static void put_tagged(Stream *stream, uint8_t tag, uint64_t bits, size_t bytes) {
    put(stream, tag, 1);
    put(stream, bits, bytes);
}

static void put_scalar(Stream *stream, const XLOPER12 *value) {
    uint64_t bits;
    switch (type_of(value)) {
    case xltypeNum:
        memcpy(&bits, &value->val.num, sizeof bits);
        put_tagged(stream, TAG_NUM, bits, 8);
        break;
    case xltypeStr:
        put_tagged(stream, TAG_WIDE_STR, value->val.str[0], 4);
        for (size_t i = 1; i <= value->val.str[0]; i++) {
            put(stream, value->val.str[i], 2);
        }
        break;
    case xltypeBool:
        put_tagged(stream, TAG_BOOL, value->val.xbool != 0, 1);
        break;
    case xltypeErr:
        put_tagged(stream, TAG_ERR, (uint32_t)value->val.err, 4);
        break;
    case xltypeInt:
        put_tagged(stream, TAG_INT, (uint32_t)value->val.w, 4);
        break;
    case xltypeMissing:
        put(stream, TAG_MISSING, 1);
        break;
    case xltypeNil:
        put(stream, TAG_NIL, 1);
        break;
    default:
        put_tagged(stream, TAG_ERR, xlerrValue, 4);
    }
}

static void put_value(Stream *stream, const XLOPER12 *value) {
    if (type_of(value) != xltypeMulti) {
        put_scalar(stream, value);
        return;
    }
    put_tagged(stream, TAG_MULTI, (uint32_t)value->val.array.rows, 4);
    put(stream, (uint32_t)value->val.array.columns, 4);
    size_t count = (size_t)value->val.array.rows * (size_t)value->val.array.columns;
    for (size_t i = 0; i < count && !stream->broken; i++) {
        put_scalar(stream, &value->val.array.cells[i]);
    }
}

bool write_request(Stream *stream, const char *name, const XLOPER12 *const *arguments, int count) {
    while (count > 0 && type_of(arguments[count - 1]) == xltypeMissing) {
        count--;
    }
    stream->broken = false;
    stream->at = stream->end = 0;
    put_tagged(stream, TAG_INT, PROTOCOL_VERSION, 4);
    put_tagged(stream, TAG_BOOL, false, 1); /* no caller information follows */
    put_tagged(stream, TAG_STR, strlen(name), 1);
    for (; *name; name++) {
        put(stream, (uint8_t)*name, 1);
    }
    put_tagged(stream, TAG_INT, (uint32_t)count, 4);
    for (int i = 0; i < count; i++) {
        put_value(stream, arguments[i]);
    }
    flush(stream);
    return !stream->broken;
}

/* Yields 0 once the stream is broken, which is neither a tag nor a size. */
static uint64_t get(Stream *stream, size_t bytes) {
    uint64_t bits = 0;
    while (bytes-- > 0) {
        if (stream->at == stream->end) {
            stream->at = 0;
            stream->end = stream->broken ? 0 : stream->receive(stream, stream->buffer, sizeof stream->buffer);
            if (stream->end == 0) {
                stream->broken = true;
                return 0;
            }
        }
        bits = bits << 8 | stream->buffer[stream->at++];
    }
    return bits;
}

static Reply get_text(Stream *stream, uint64_t length, size_t unit, XLOPER12 *value, size_t *allowance) {
    if (length > MAX_TEXT || length > *allowance) {
        return REPLY_GARBLED;
    }
    *allowance -= (size_t)length;
    uint16_t *text = malloc(((size_t)length + 1) * sizeof *text);
    if (!text) {
        return REPLY_NO_MEMORY;
    }
    text[0] = (uint16_t)length;
    for (size_t i = 1; i <= length; i++) {
        text[i] = (uint16_t)get(stream, unit);
    }
    *value = (XLOPER12){.val.str = text, .xltype = xltypeStr};
    return REPLY_VALUE;
}

static bool is_error_code(uint64_t code) {
    return code == xlerrNull || code == xlerrDiv0 || code == xlerrValue || code == xlerrRef || code == xlerrName ||
           code == xlerrNum || code == xlerrNA;
}

static Reply get_scalar(Stream *stream, uint64_t tag, XLOPER12 *value, size_t *allowance) {
    uint64_t bits;
    switch (tag) {
    case TAG_NUM:
        bits = get(stream, 8);
        if ((bits >> 52 & 0x7FF) == 0x7FF) { /* a cell cannot hold an infinity or a NaN */
            *value = (XLOPER12){.val.err = xlerrNum, .xltype = xltypeErr};
        } else {
            value->xltype = xltypeNum;
            memcpy(&value->val.num, &bits, sizeof bits);
        }
        return REPLY_VALUE;
    case TAG_INT:
        *value = (XLOPER12){.val.num = (int32_t)(uint32_t)get(stream, 4), .xltype = xltypeNum};
        return REPLY_VALUE;
    case TAG_BOOL:
        *value = (XLOPER12){.val.xbool = get(stream, 1) != 0, .xltype = xltypeBool};
        return REPLY_VALUE;
    case TAG_ERR:
        bits = get(stream, 4);
        *value = (XLOPER12){.val.err = (int32_t)(uint32_t)bits, .xltype = xltypeErr};
        return is_error_code(bits) ? REPLY_VALUE : REPLY_GARBLED;
    case TAG_STR:
        return get_text(stream, get(stream, 1), 1, value, allowance);
    case TAG_WIDE_STR:
        return get_text(stream, get(stream, 4), 2, value, allowance);
    default: /* Missing and Nil too: Excel would show them as 0, which passes for a price */
        return REPLY_GARBLED;
    }
}

static Reply get_array(Stream *stream, XLOPER12 *value, size_t *allowance) {
    uint64_t rows = get(stream, 4);
    uint64_t columns = get(stream, 4);
    if (rows < 1 || rows > MAX_ROWS || columns < 1 || columns > MAX_COLUMNS || rows * columns > MAX_REPLY_CELLS) {
        return REPLY_GARBLED;
    }
    size_t count = (size_t)(rows * columns);
    XLOPER12 *cells = calloc(count, sizeof *cells);
    if (!cells) {
        return REPLY_NO_MEMORY;
    }
    *value = (XLOPER12){.val.array = {cells, (int32_t)rows, (int32_t)columns}, .xltype = xltypeMulti};
    Reply reply = REPLY_VALUE;
    for (size_t i = 0; i < count && reply == REPLY_VALUE; i++) {
        reply = get_scalar(stream, get(stream, 1), &cells[i], allowance);
    }
    return reply;
}

Reply read_reply(Stream *stream, XLOPER12 *value) {
    size_t allowance = MAX_REPLY_TEXT;
    *value = (XLOPER12){.xltype = xltypeNil};
    uint64_t tag = get(stream, 1);
    Reply reply = tag == TAG_MULTI ? get_array(stream, value, &allowance)
                                   : get_scalar(stream, tag == TAG_REFUSAL ? TAG_WIDE_STR : tag, value, &allowance);
    if (stream->broken) {
        reply = REPLY_BROKEN;
    } else if (reply == REPLY_VALUE && stream->at != stream->end) {
        reply = REPLY_GARBLED; /* what follows would be taken for the next call's result */
    }
    if (reply != REPLY_VALUE) {
        release_value(value);
        return reply;
    }
    return tag == TAG_REFUSAL ? REPLY_REFUSAL : REPLY_VALUE;
}

void release_value(XLOPER12 *value) {
    if (type_of(value) == xltypeStr) {
        free(value->val.str);
    } else if (type_of(value) == xltypeMulti) {
        size_t count = (size_t)value->val.array.rows * (size_t)value->val.array.columns;
        for (size_t i = 0; i < count; i++) {
            release_value(&value->val.array.cells[i]);
        }
        free(value->val.array.cells);
    }
    value->xltype = xltypeNil;
}
