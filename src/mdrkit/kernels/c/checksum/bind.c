#include "bind_rows.h"
#include "checksum.h"

static int require_bits(mdr_buffers *held, int bits) {
    return mdr_require(held, bits >= 1 && bits <= 64,
                       "checksums and their words have 1 to 64 bits");
}

/* An "O&" converter from (width, init, reflect_out, xor_out). */
static int to_ends(PyObject *tuple, void *address) {
    checksum_ends *ends = address;
    unsigned long long init, xor_out;
    if (!PyArg_Parse(tuple, "(iKpK)", &ends->width, &init, &ends->reflect_out, &xor_out)) return 0;
    ends->init = init;
    ends->xor_out = xor_out;
    return require_bits(&(mdr_buffers){0}, ends->width);
}

static const crc_table *bind_table(mdr_buffers *held, PyObject *object) {
    mdr_array table = mdr_input(held, object, sizeof(crc_table));
    mdr_require(held, table.count == 1, "that is not a CRC table");
    return table.items;
}

static uint64_t *bind_results(mdr_buffers *held, PyObject *object, size_t count) {
    mdr_array results = mdr_output(held, object, sizeof(uint64_t));
    mdr_require(held, results.count == count, "each row needs a result");
    return results.items;
}

static PyObject *sums(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *tuple, *out;
    checksum_ends ends;
    int kind, word, vector;
    if (!PyArg_ParseTuple(args, "OiiO&Op", &tuple, &kind, &word, to_ends, &ends, &out, &vector))
        return NULL;
    mdr_buffers held = {0};
    size_t count;
    mdr_rows rows = mdr_bind_rows(&held, tuple, &count);
    uint64_t *results = bind_results(&held, out, count);
    if (!require_bits(&held, word)) return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    checksum_sums(&rows, kind, word, &ends, results, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static PyObject *table(PyObject *Py_UNUSED(module), PyObject *args) {
    int width, reflect_in;
    unsigned long long poly;
    crc_table made;
    if (!PyArg_ParseTuple(args, "iKp", &width, &poly, &reflect_in) ||
        !require_bits(&(mdr_buffers){0}, width))
        return NULL;
    crc_prepare(&made, width, poly, reflect_in);
    return PyBytes_FromStringAndSize((const char *)&made, sizeof made);
}

static PyObject *ranges(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *tuple, *made, *out;
    checksum_ends ends;
    int vector;
    if (!PyArg_ParseTuple(args, "OOO&Op", &tuple, &made, to_ends, &ends, &out, &vector))
        return NULL;
    mdr_buffers held = {0};
    size_t count;
    mdr_rows rows = mdr_bind_rows(&held, tuple, &count);
    const crc_table *crc = bind_table(&held, made);
    uint64_t *results = bind_results(&held, out, count);
    if (held.failed) return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    crc_ranges(&rows, crc, &ends, results, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

/* Row r is the `count` values from value r * pitch on. */
static PyObject *words(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *in, *made, *out;
    Py_ssize_t count, pitch;
    int size, word_bits, width, vector;
    if (!PyArg_ParseTuple(args, "OinniOiOp", &in, &size, &count, &pitch, &word_bits, &made, &width,
                          &out, &vector))
        return NULL;
    mdr_buffers held = {0};
    require_bits(&held, width);
    require_bits(&held, word_bits);
    if (!mdr_require(&held, mdr_is_item_size(size), "the values must be integers")) return NULL;
    mdr_array values = mdr_input(&held, in, size),
              states = mdr_output(&held, out, sizeof(uint64_t));
    const crc_table *crc = bind_table(&held, made);
    int fits = count > 0 && pitch >= count && (size_t)count <= values.count &&
               states.count <= (values.count - count) / pitch + 1;
    if (!mdr_require(&held, fits, "there are too few values")) return mdr_finish(&held, NULL);
    uint64_t *state = states.items;
    Py_BEGIN_ALLOW_THREADS
    for (size_t row = 0; row < states.count; row++)
        state[row] = crc_words(crc, width, state[row], (uint8_t *)values.items + row * pitch * size,
                               count, size, word_bits, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static PyObject *finish(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *out;
    checksum_ends ends;
    if (!PyArg_ParseTuple(args, "O&O", to_ends, &ends, &out)) return NULL;
    mdr_buffers held = {0};
    mdr_array states = mdr_output(&held, out, sizeof(uint64_t));
    uint64_t *state = states.items;
    for (size_t row = 0; row < states.count; row++) state[row] = crc_finish(&ends, state[row]);
    return mdr_finish(&held, held.failed ? NULL : Py_NewRef(Py_None));
}

static PyMethodDef methods[] = {
    {"sums", sums, METH_VARARGS, NULL},         {"crc_table", table, METH_VARARGS, NULL},
    {"crc_ranges", ranges, METH_VARARGS, NULL}, {"crc_words", words, METH_VARARGS, NULL},
    {"crc_finish", finish, METH_VARARGS, NULL}, {NULL, NULL, 0, NULL},
};

MDR_MODULE(checksum, methods)
