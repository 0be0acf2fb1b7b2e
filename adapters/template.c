// cc -o my-adapter template.c && conform run --impl ./my-adapter
// Puts an evaluator behind the conform protocol: fill in `evaluate`. It needs only C99.

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NAME "my-evaluator"
// Keep the dialects that you implement. An option that is left out means its default only.
// To offer more: {"rexx": {"library": ["core", "full"]}}
#define DIALECTS "{\"advantage\": {}, \"rexx\": {}}"

// Where a JSON value starts in the request, or NULL if there is no such value.
typedef const char *Json;

// One byte a character: Latin-1 in REXX, Windows-1252 in Advantage. It may hold NULs, and one follows it.
typedef struct {
    char *bytes;
    size_t length;
} Text;

Json member(Json object, const char *key);
bool is(Json string, const char *word);
Text text(Json string);  // Free its bytes when you have done.
double number(Json value) { return strtod(value, NULL); }
bool logical(Json value) { return *value == 't'; }
bool is_null(Json value) { return *value == 'n'; }

// `type` is "string", or in Advantage "date" for 2024-02-29 or "bytes" for hexadecimal digits.
void answer_text(const char *type, const char *bytes, size_t length);
void answer_number(double value);
void answer_logical(bool value);
void answer_null(const char *type);
// `kind` is syntax, type, arithmetic, name, argument, limit or other. A bug of yours is "internal".
void answer_error(const char *kind, const char *message);

// Calls one of the answer functions. REXX has only strings and errors. For example,
// number(member(settings, "digits")) is a setting, and text(member(member(vars, "A"), "value"))
// is the variable A, if member(vars, "A") is not NULL.
void evaluate(const char *dialect, Text expr, Json settings, Json vars) {
    (void)dialect, (void)expr, (void)settings, (void)vars;
    answer_error("internal", "fill in evaluate()");
}

// The rest reads requests and writes answers, and needs no change.

// The characters that Windows-1252 has for the bytes from 0x80.
static const unsigned WINDOWS[32] = {
    0x20ac, 0x81, 0x201a, 0x192, 0x201e, 0x2026, 0x2020, 0x2021, 0x2c6, 0x2030, 0x160,
    0x2039, 0x152, 0x8d, 0x17d, 0x8f, 0x90, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x2dc, 0x2122, 0x161, 0x203a, 0x153, 0x9d, 0x17e, 0x178,
};
static bool is_advantage, has_answered;
static Json id;

static void *resized(void *memory, size_t size) {
    memory = realloc(memory, size);
    if (!memory) abort();
    return memory;
}

static Json after_blanks(Json at) { return at + strspn(at, " \t\r\n"); }

static Json after_value(Json at) {
    if (*at == '"') {
        for (at++; *at && *at != '"'; at++) at += at[0] == '\\' && at[1];
        return at + (*at == '"');
    }
    if (*at != '{' && *at != '[') return at + strcspn(at, ",]} \t\r\n");
    for (at++; *at && *at != '}' && *at != ']';) at = strchr("\"{[", *at) ? after_value(at) : at + 1;
    return at + (*at != '\0');
}

Json member(Json object, const char *key) {
    if (!object || *object != '{') return NULL;
    for (Json at = after_blanks(object + 1); *at == '"';) {
        Json colon = after_blanks(after_value(at));
        if (*colon != ':') break;
        Json value = after_blanks(colon + 1);
        if (is(at, key)) return value;
        at = after_blanks(after_value(value));
        at = after_blanks(at + (*at == ','));
    }
    return NULL;
}

Text text(Json string) {
    Json end = string && *string == '"' ? after_value(string) - 1 : NULL;
    Text result = {resized(NULL, end ? (size_t)(end - string) + 1 : 1), 0};
    for (Json at = string; end && ++at < end;) {
        unsigned code = (unsigned char)*at;
        if (code == '\\' && *++at == 'u' && end - at > 4) {
            char digits[] = {at[1], at[2], at[3], at[4], '\0'};
            code = (unsigned)strtoul(digits, NULL, 16);
            for (unsigned index = 0; index < 32; index++) code = code == WINDOWS[index] ? 0x80 + index : code;
            at += 4;
        } else if (code == '\\') {
            const char *letters = "bfnrt", *letter = strchr(letters, *at);
            code = (unsigned char)(letter ? "\b\f\n\r\t"[letter - letters] : *at);
        }
        result.bytes[result.length++] = (char)code;
    }
    result.bytes[result.length] = '\0';
    return result;
}

bool is(Json string, const char *word) {
    Text given = text(string);
    bool is_same = given.length == strlen(word) && strcmp(given.bytes, word) == 0;
    free(given.bytes);
    return is_same;
}

static void print_string(const char *bytes, size_t length) {
    putchar('"');
    for (size_t index = 0; index < length; index++) {
        unsigned code = (unsigned char)bytes[index];
        if (is_advantage && code >= 0x80 && code < 0xa0) code = WINDOWS[code - 0x80];
        printf(code < ' ' || code > '~' || code == '"' || code == '\\' ? "\\u%04x" : "%c", code);
    }
    putchar('"');
}

static void start_answer(void) {
    has_answered = true;
    printf("{\"id\": %.*s, ", (int)(after_value(id) - id), id);
}

static void end_answer(void) {
    printf("}\n");
    fflush(stdout);
}

static void start_value(const char *type) {
    start_answer();
    printf("\"type\": \"%s\", \"value\": ", type);
}

void answer_text(const char *type, const char *bytes, size_t length) {
    start_value(type);
    print_string(bytes, length);
    end_answer();
}

void answer_number(double value) {
    start_value("number");
    // JSON has no number for these.
    if (!isfinite(value)) printf("\"%s\"", isnan(value) ? "nan" : value < 0 ? "-inf" : "inf");
    else printf("%.17g", value);
    end_answer();
}

void answer_logical(bool value) {
    start_value("logical");
    printf("%s", value ? "true" : "false");
    end_answer();
}

void answer_null(const char *type) {
    start_value(type);
    printf("null");
    end_answer();
}

void answer_error(const char *kind, const char *message) {
    start_answer();
    printf("\"error\": \"%s\", \"message\": ", kind);
    print_string(message, strlen(message));
    end_answer();
}

static void answer_to(Json request) {
    id = member(request, "id");
    if (!id) return;
    if (is(member(request, "op"), "hello")) {
        start_answer();
        printf("\"protocol\": 1, \"name\": \"%s\", \"dialects\": %s", NAME, DIALECTS);
        end_answer();
    } else {
        Text dialect = text(member(request, "dialect")), expr = text(member(request, "expr"));
        is_advantage = strcmp(dialect.bytes, "advantage") == 0;
        has_answered = false;
        evaluate(dialect.bytes, expr, member(request, "settings"), member(request, "vars"));
        if (!has_answered) answer_error("internal", "evaluate() gave no answer");
        free(dialect.bytes);
        free(expr.bytes);
    }
}

int main(void) {
    size_t length = 0, room = 256;
    char *line = resized(NULL, room);
    for (int c = 0; c != EOF;) {
        c = getchar();
        if (length + 1 == room) line = resized(line, room *= 2);
        line[length++] = c == '\n' || c == EOF ? '\0' : (char)c;
        if (line[length - 1] == '\0') {
            answer_to(after_blanks(line));
            length = 0;
        }
    }
    free(line);
    return 0;
}
