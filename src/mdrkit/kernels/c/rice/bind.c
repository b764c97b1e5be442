#include "bind_rows.h"
#include "rice.h"

static PyObject *decode(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *tuple, *out, *flags;
    rice_format format;
    int vector;
    if (!PyArg_ParseTuple(args, "O(iiippp)OOp", &tuple, &format.bits, &format.block,
                          &format.interval, &format.predicted, &format.is_signed,
                          &format.restricted, &out, &flags, &vector))
        return NULL;
    mdr_buffers held = {0};
    size_t row_count;
    mdr_require(&held, rice_valid(&format),
                "Rice coding needs 1 to 32 bits, blocks of 8, 16, 32 or 64 samples, and a "
                "reference interval of at least 1");
    mdr_rows rows = mdr_bind_rows(&held, tuple, &row_count);
    mdr_array samples = mdr_output(&held, out, rice_sample_size(format.bits));
    mdr_array failed = mdr_output(&held, flags, 1);
    if (!mdr_require(&held, failed.count == row_count, "each row needs a flag"))
        return mdr_finish(&held, NULL);
    Py_BEGIN_ALLOW_THREADS
    rice_decode(&rows, &format, samples.items, samples.count, failed.items, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static PyObject *unmap_rows(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *in[2], *out;
    int bits, vector;
    if (!PyArg_ParseTuple(args, "OOiOp", &in[0], &in[1], &bits, &out, &vector)) return NULL;
    mdr_buffers held = {0};
    size_t size = rice_sample_size(bits);
    mdr_require(&held, bits >= 1 && bits <= 32, "samples have 1 to 32 bits");
    mdr_array residuals = mdr_input(&held, in[0], size), first = mdr_input(&held, in[1], size);
    mdr_array samples = mdr_output(&held, out, size);
    if (!mdr_require(&held, samples.count == residuals.count, "the output has the wrong size"))
        return mdr_finish(&held, NULL);
    size_t rows = first.count ? samples.count / first.count : 0;
    Py_BEGIN_ALLOW_THREADS
    rice_unmap_rows(residuals.items, first.items, samples.items, rows, first.count, bits, vector);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_NewRef(Py_None));
}

static PyMethodDef methods[] = {
    {"decode", decode, METH_VARARGS, NULL},
    {"unmap_rows", unmap_rows, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

MDR_MODULE(rice, methods)
