/* The MEX gateway: MATLAB's values to a tree of plain C data for Rust, and the answer back.
 *
 * It is C because mex.h renames its functions from release to release, and because a MEX error jumps out of
 * its caller, which Rust's code must not be. It uses only what MATLAB and Octave share. */

#include <string.h>

#include "mex.h"

/* As in crates/matlab/src/node.rs, which describes them. */
typedef enum { NUMBERS, TEXT, LOGICAL, LIST, RECORD, OTHER } Kind;
typedef struct {
    Kind kind;
    size_t length;
    void *data;
    const char *key;
} Node;

Node nakagami_call(const Node *arguments);
void nakagami_free(Node answer);

/* No valid argument is deeper. */
#define MAX_DEPTH 8

static Node to_node(const mxArray *value, int depth);

/* MATLAB frees what mxCalloc and mxArrayToString give when the call ends, even by an error. */
static Node with_items(Kind kind, size_t length) {
    Node node = {kind, length, mxCalloc(length + 1, sizeof(Node)), NULL};
    return node;
}

static Node to_record(const mxArray *structs, size_t index, int depth) {
    Node record = with_items(RECORD, (size_t)mxGetNumberOfFields(structs));
    Node *fields = record.data;
    for (int i = 0; i < (int)record.length; i++) {
        fields[i] = to_node(mxGetFieldByNumber(structs, index, i), depth + 1);
        fields[i].key = mxGetFieldNameByNumber(structs, i);
    }
    return record;
}

/* An integer as a double, or one of MATLAB's strings as characters. NULL if that fails. */
static mxArray *converted(const mxArray *value, const char *type) {
    mxArray *result = NULL, *input = (mxArray *)value;
    return mexCallMATLABWithTrap(1, &result, 1, &input, type) == NULL ? result : NULL;
}

static Node to_node(const mxArray *value, int depth) {
    Node node = {OTHER, 0, NULL, NULL};
    size_t count = value ? mxGetNumberOfElements(value) : 0;
    if (count == 0) {
        node.kind = NUMBERS;
    } else if (depth > MAX_DEPTH || mxIsSparse(value) || mxIsComplex(value)) {
        node.kind = OTHER;
    } else if (mxIsDouble(value)) {
        node = (Node){NUMBERS, count, mxGetData(value), NULL};
    } else if (mxIsChar(value) && mxGetM(value) == 1) {
        char *text = mxArrayToString(value);
        if (text) node = (Node){TEXT, 0, text, NULL};
    } else if (mxIsLogical(value)) {
        node.kind = LOGICAL;
    } else if (mxIsStruct(value) && count == 1) {
        node = to_record(value, 0, depth);
    } else if (mxIsStruct(value) || mxIsCell(value)) {
        node = with_items(LIST, count);
        for (size_t i = 0; i < count; i++)
            ((Node *)node.data)[i] =
                mxIsCell(value) ? to_node(mxGetCell(value, i), depth + 1) : to_record(value, i, depth + 1);
    } else if (mxIsNumeric(value) || mxIsClass(value, "string")) {
        mxArray *plain = converted(value, mxIsNumeric(value) ? "double" : "char");
        if (plain) node = to_node(plain, depth + 1);
    }
    return node;
}

static mxArray *to_array(const Node *node) {
    const Node *items = node->data;
    mxArray *array;
    switch (node->kind) {
    case TEXT:
        return mxCreateString(node->data);
    case LIST:
        array = mxCreateCellMatrix(1, node->length);
        for (size_t i = 0; i < node->length; i++) mxSetCell(array, i, to_array(&items[i]));
        return array;
    case RECORD:
        array = mxCreateStructMatrix(1, 1, 0, NULL);
        for (size_t i = 0; i < node->length; i++)
            mxSetFieldByNumber(array, 0, mxAddField(array, items[i].key), to_array(&items[i]));
        return array;
    default:
        array = mxCreateDoubleMatrix(node->length > 0, node->length, mxREAL);
        if (node->length > 0) memcpy(mxGetData(array), node->data, node->length * sizeof(double));
        return array;
    }
}

/* Returns the whole answer. +internal/call.m takes out the result, or raises the error. */
void mexFunction(int output_count, mxArray *outputs[], int input_count, const mxArray *inputs[]) {
    (void)output_count;
    Node arguments = with_items(LIST, (size_t)input_count);
    for (int i = 0; i < input_count; i++) ((Node *)arguments.data)[i] = to_node(inputs[i], 0);
    Node answer = nakagami_call(&arguments);
    outputs[0] = to_array(&answer);
    nakagami_free(answer);
}
