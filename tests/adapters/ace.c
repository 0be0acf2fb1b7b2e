/* A stand-in with the interface of the Advantage Client Engine. It exits at the first call that is
 * out of order or has a wrong argument. Its only expressions are a field's name and the words in
 * `evaluate`. Results, NULLs included, come back in the way that Advantage 11.10 gives them. */

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define CHECK(holds) \
    if (!(holds)) fprintf(stderr, "stand-in: %s needs %s\n", __func__, #holds), exit(3)
#define IS(text, word) (strcmp(text, word) == 0)

typedef uint32_t Code;
typedef uintptr_t Handle;
typedef struct {
    char name[129], type[16], text[1000];
    int length, decimals, is_null, is_field, may_be_null, milliseconds;
    double number;
} Value;

/* These need every bit of a handle. */
static const Handle CONNECTION = UINTPTR_MAX - 1, TABLE = UINTPTR_MAX - 2;
static enum { NEW, LOCAL, CONNECTED, CREATED, CHANGED, WRITTEN } state;
static char folder[1000], file[1000], alias[11], definitions[1000], date_format[13];
static Value fields[8];
static int field_count, table_type, char_type, records, is_deleted, exact, epoch, decimals;
static int uses; /* How often a record was written to the open table. */
static Code last_error;

__attribute__((destructor)) static void at_exit(void) {
    FILE *log = fopen(getenv("STAND_IN_LOG"), "a");
    fprintf(log, "%s\n", state == NEW ? "disconnected" : "left open");
    fclose(log);
}

Code AdsGetVersion(uint32_t *major, uint32_t *minor, char *letter, char *name, uint16_t *length) {
    *major = 12, *minor = 6, *letter = 'a';
    *length = snprintf(name, *length, "Stand-in");
    return 0;
}

Code AdsGetLastError(uint32_t *code, char *text, uint16_t *length) {
    *code = last_error;
    *length = snprintf(text, *length, "r\xe9sultat %u", last_error);
    return 0;
}

Code AdsSetServerType(uint16_t type) {
    CHECK(state == NEW && type == 1);
    state = LOCAL;
    puts("a library may print");
    return 0;
}

Code AdsSetDateFormat(const char *format) {
    snprintf(date_format, sizeof date_format, "%s", format);
    return 0;
}

Code AdsSetEpoch(uint16_t year) {
    epoch = year;
    return 0;
}

Code AdsSetDecimals(uint16_t count) {
    decimals = count;
    return 0;
}

Code AdsSetExact(uint16_t is_on) {
    exact = is_on;
    return 0;
}

Code AdsConnect26(const char *path, uint16_t type, Handle *connection) {
    struct stat found;
    const char *temporary = getenv("TMPDIR");
    CHECK(state == LOCAL && type == 1);
    CHECK(strncmp(path, temporary, strlen(temporary)) == 0);
    CHECK(stat(path, &found) == 0 && S_ISDIR(found.st_mode));
    snprintf(folder, sizeof folder, "%s/", path);
    state = CONNECTED, *connection = CONNECTION;
    return 0;
}

Code AdsDisconnect(Handle connection) {
    CHECK(state == CONNECTED && connection == CONNECTION);
    state = NEW;
    return 0;
}

Code AdsCreateTable(Handle connection, const char *path, const char *name, uint16_t type,
                    uint16_t characters, uint16_t locking, uint16_t rights, uint16_t memo_size,
                    const char *list, Handle *table) {
    struct stat found;
    char copy[1000];
    CHECK(state == CONNECTED && connection == CONNECTION);
    CHECK(stat(file, &found) != 0 /* The last table is gone. */);
    CHECK(strncmp(path, folder, strlen(folder)) == 0);
    CHECK(IS(strrchr(path, '.'), type == 3 ? ".adt" : ".dbf") && type >= 2 && type <= 4);
    CHECK((characters == 1 || (characters == 2 && type != 3)) && locking <= 1);
    CHECK(rights == 1 && memo_size == 0 && *list != 0);
    if (strlen(name) > 10) return last_error = 5050;
    strcpy(file, path), strcpy(alias, name), strcpy(definitions, list), strcpy(copy, list);
    memset(fields, 0, sizeof fields);
    field_count = records = is_deleted = uses = 0, table_type = type, char_type = characters;
    for (char *one = strtok(copy, ";"); one; one = strtok(NULL, ";")) {
        Value *field = &fields[field_count++];
        sscanf(one, "%[^,],%[^,],%d,%d", field->name, field->type, &field->length, &field->decimals);
        CHECK(strstr("CIChar VarCharFox Memo Numeric Double Integer Money Date Timestamp Logical", field->type));
        if (type != 3 && (IS(field->type, "Time") || IS(field->type, "CIChar"))) return last_error = 5012;
        if (type == 2 && strstr("Timestamp Money", field->type)) return last_error = 5012;
        CHECK(!strstr(field->type, "Char") || field->length > 0);
        CHECK(!IS(field->type, "VarCharFox") || type != 2);
        memset(field->text, ' ', field->length);
        field->is_field = 1, field->is_null = type == 3, field->may_be_null = !!strstr(one, ",NULL");
        CHECK(!field->may_be_null || type == 4);
    }
    fclose(fopen(path, "w"));
    state = CREATED, *table = TABLE;
    return 0;
}

Code AdsCloseTable(Handle table) {
    CHECK(state >= CREATED && table == TABLE);
    state = CONNECTED;
    return 0;
}

Code AdsAppendRecord(Handle table) {
    CHECK((state == CREATED || state == CHANGED) && table == TABLE);
    state = CHANGED, records++;
    return 0;
}

Code AdsWriteRecord(Handle table) {
    CHECK(state >= CHANGED && table == TABLE);
    state = WRITTEN, uses++;
    return 0;
}

Code AdsDeleteRecord(Handle table) {
    CHECK(state == WRITTEN && table == TABLE);
    is_deleted = 1;
    return 0;
}

static Value *named(const char *name) {
    for (int at = 0; at < field_count; at++)
        if (IS(fields[at].name, name)) return &fields[at];
    return NULL;
}

/* `types` names the types that the caller can set. */
static Value *set(Handle table, const char *name, const char *types, double number) {
    Value *field = named(name);
    CHECK(state >= CHANGED && table == TABLE && field && (!types || strstr(types, field->type)));
    CHECK(!is_deleted);
    state = CHANGED, field->is_null = 0, field->number = number;
    return field;
}

Code AdsSetString(Handle table, const char *name, const char *text, uint32_t length) {
    Value *field = set(table, name, "CIChar VarCharFox Memo", 0);
    CHECK((int)length <= field->length || IS(field->type, "Memo"));
    /* On an OEM table the client turns Windows-1252 into code page 437. This knows one letter. */
    for (uint32_t at = 0; at < length; at++)
        field->text[at] = char_type == 2 && text[at] == '\xe9' ? '\x82' : text[at];
    if (IS(field->type, "VarCharFox")) field->length = length;
    return 0;
}

Code AdsSetFieldRaw(Handle table, const char *name, const char *bytes, uint32_t length) {
    Value *field = set(table, name, "Char", 0);
    CHECK((int)length == field->length);
    return !memcpy(field->text, bytes, length);
}

Code AdsSetMoney(Handle table, const char *name, int64_t units) {
    return !set(table, name, "Money", units / 1e4);
}

Code AdsSetMilliseconds(Handle table, const char *name, int32_t milliseconds) {
    set(table, name, "Timestamp", named(name)->number)->milliseconds = milliseconds;
    return 0;
}

Code AdsSetNull(Handle table, const char *name) {
    Value *field = set(table, name, NULL, 0);
    CHECK(field->may_be_null);
    field->is_null = 1;
    return 0;
}

Code AdsSetDouble(Handle table, const char *name, double number) {
    return !set(table, name, "Numeric Double Integer", number);
}

Code AdsSetJulian(Handle table, const char *name, int32_t day) {
    return !set(table, name, "Date Timestamp", day);
}

Code AdsSetLogical(Handle table, const char *name, uint16_t truth) {
    return !set(table, name, "Logical", truth);
}

Code AdsSetEmpty(Handle table, const char *name) {
    set(table, name, NULL, 0)->is_null = table_type == 3;
    return 0;
}

static Code gives(Value *result, const char *type, double number, const char *text) {
    *result = (Value){.number = number, .length = strlen(text)};
    strcpy(result->type, type), strcpy(result->text, text);
    return 0;
}

static Code evaluate(Handle table, const char *expr, int runs, Value *result) {
    char name[200];
    double number;
    unsigned code;
    CHECK(state == WRITTEN && table == TABLE && *date_format);
    if (named(expr)) return IS(named(expr)->type, "Memo") ? 3515 : (*result = *named(expr), 0);
    if (IS(expr, "NULL")) return gives(result, "Untyped", 0, "");
    if (IS(expr, "ISNULL(NULL)")) return gives(result, "Logical", 1, "");
    if (IS(expr, "(\"\xe9\"+CHR(176)+\"\")")) return gives(result, "Char", 0, "\x82\xb0");
    if (IS(expr, "MAYBE")) return gives(result, "Char", 0, "\x80\x80" "A");
    if (IS(expr, "MAYBE;\"\"") || IS(expr, "SURE;\"\"")) return gives(result, "Raw", 0, "\x80" "A ");
    if (IS(expr, "SURE")) return gives(result, "Char", 0, "\x80" "A");
    if (sscanf(expr, "DTOS(%199[^)]", name) == 1)
        return named(name) && IS(named(name)->type, "Date") ? gives(result, "Char", 0, "") : 3509;
    if (sscanf(expr, "%199[^+]+%lf", name, &number) == 2 && named(name))
        return gives(result, named(name)->type, named(name)->number + number, "");
    if (sscanf(expr, "MILLISECONDS %199s", name) == 1) return gives(result, "Double", named(name)->milliseconds, "");
    if (IS(expr, "ISNULL(KEY)") || IS(expr, "ISNULL(DEEP)")) return 3516;
    if (sscanf(expr, "ISNULL(%199[^)]", name) == 1)
        return gives(result, "Logical", named(name) && named(name)->is_null, "");
    if (sscanf(expr, "JULIAN %199s", name) == 1) return gives(result, "Double", named(name)->number, "");
    if (sscanf(expr, "NUMBER %lf", &number) == 1) return gives(result, "Double", number, "");
    if (sscanf(expr, "DAY %lf", &number) == 1) return gives(result, "Date", number, "");
    if (sscanf(expr, "REFUSE %u", &code) == 1) return code;
    if (sscanf(expr, "FAIL %u", &code) == 1) return runs ? code : gives(result, "Double", 0, "");
    if (IS(expr, "KEY")) return gives(result, "Raw", 0, "\xff" "A ");
    if (IS(expr, "DEEP")) return gives(result, "Logical", 0, "");
    if (IS(expr, "\"\x80\x81\"")) return gives(result, "Char", 0, "\x81\x80");
    if (IS(expr, "EXACT")) return gives(result, "Logical", exact, "");
    if (IS(expr, "DATE_FORMAT")) return gives(result, "Char", 0, date_format);
    if (IS(expr, "EPOCH_AND_DECIMALS")) return gives(result, "Double", epoch * 100 + decimals, "");
    if (IS(expr, "IS_KEPT")) return gives(result, "Logical", uses > 1, "");
    if (IS(expr, "DELETED")) return gives(result, "Logical", is_deleted, "");
    if (IS(expr, "RECNO")) return gives(result, "Double", records, "");
    if (IS(expr, "FORMAT")) return gives(result, "Double", table_type * 10 + char_type, "");
    if (IS(expr, "ALIAS")) return gives(result, "Char", 0, alias);
    if (IS(expr, "FIELDS")) return gives(result, "Char", 0, definitions);
    return 3511;
}

/* `types` names the types that the caller can give. */
static Code run(Handle table, const char *expr, const char *types, Value *result) {
    last_error = evaluate(table, expr, 1, result);
    return last_error = last_error ? last_error : strstr(types, result->type) ? 0 : 5011;
}

Code AdsEvalTestExpr(Handle table, const char *expr, uint16_t *type) {
    Value value;
    if ((last_error = evaluate(table, expr, 0, &value))) return last_error;
    *type = IS(value.type, "Logical") ? 1 : IS(value.type, "Raw") ? 16 : strstr(value.type, "Char") ? 4 : 2;
    /* A lone date field of a DBF table is typed as text. */
    if (IS(value.type, "Date") && value.is_field && table_type != 3) *type = 4;
    return 0;
}

Code AdsEvalLogicalExpr(Handle table, const char *expr, uint16_t *truth) {
    Value value;
    if (run(table, expr, "Logical", &value)) return last_error;
    *truth = value.number != 0;
    return 0;
}

Code AdsEvalNumericExpr(Handle table, const char *expr, double *number) {
    Value value;
    if (run(table, expr, "Numeric Double Integer Money Date", &value)) return last_error;
    *number = value.is_null ? 6.7e-317 : value.number;
    return 0;
}

Code AdsEvalStringExpr(Handle table, const char *expr, char *bytes, uint16_t *length) {
    Value value;
    if (run(table, expr, "CIChar VarCharFox Date Raw", &value)) return last_error;
    if (IS(value.type, "Date")) value.length = 8;
    CHECK(*length >= value.length);
    memset(bytes, '?', *length);
    memcpy(bytes, value.text, *length = value.length);
    return 0;
}
