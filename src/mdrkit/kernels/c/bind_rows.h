/* Python glue for kernels that work on rows of cursors; kernels/rows.py is the other side. */
#ifndef MDRKIT_BIND_ROWS_H
#define MDRKIT_BIND_ROWS_H

#include "bind.h"
#include "rows.h"

/* An int, or an int64 array of `count` items. */
static inline mdr_each mdr_bind_each(mdr_buffers *held, PyObject *object, size_t count) {
    if (PyLong_Check(object)) {
        int overflow;
        int64_t all = PyLong_AsLongLongAndOverflow(object, &overflow);
        return (mdr_each){NULL, overflow ? overflow * MDR_FAR : all};
    }
    mdr_array array = mdr_input(held, object, sizeof(int64_t));
    mdr_require(held, array.count == count, "the arrays differ in their number of rows");
    return (mdr_each){array.items, 0};
}

/* From the tuple (data, starts, ends, counts, first, stop). `count` gets the number of starts. */
static inline mdr_rows mdr_bind_rows(mdr_buffers *held, PyObject *tuple, size_t *count) {
    PyObject *data, *starts, *ends, *counts;
    Py_ssize_t first, stop;
    mdr_rows rows = {0};
    *count = 0;
    if (!mdr_require(held, PyTuple_Check(tuple), "the rows must be a tuple")) return rows;
    if (!PyArg_ParseTuple(tuple, "OOOOnn", &data, &starts, &ends, &counts, &first, &stop)) {
        held->failed = 1;
        return rows;
    }
    mdr_array bytes = mdr_input(held, data, 1), cursors = mdr_input(held, starts, sizeof(int64_t));
    *count = cursors.count;
    rows.data = bytes.items;
    rows.size = bytes.count;
    rows.starts = cursors.items;
    rows.ends = mdr_bind_each(held, ends, *count);
    rows.counts = mdr_bind_each(held, counts, *count);
    rows.first = (size_t)first;
    rows.stop = (size_t)stop;
    mdr_require(held, rows.first <= rows.stop && rows.stop <= *count, "no such rows");
    return rows;
}

#endif
