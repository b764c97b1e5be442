/* Python glue for a kernel's bind.c.
 *
 *     mdr_buffers held = {0};
 *     mdr_array data = mdr_input(&held, data_object, 1);
 *     mdr_array out = mdr_output(&held, out_object, sizeof(int64_t));
 *     if (!mdr_require(&held, out.count >= data.count, "the output is too short"))
 *         return mdr_finish(&held, NULL);
 *     Py_BEGIN_ALLOW_THREADS ... Py_END_ALLOW_THREADS
 *     return mdr_finish(&held, PyLong_FromSize_t(result));
 *
 * After a failure the later calls do nothing and give empty arrays, so one check serves them all.
 */
#ifndef MDRKIT_BIND_H
#define MDRKIT_BIND_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "common.h"

#define MDR_MAX_BUFFERS 16

typedef struct {
    int count;
    int failed;
    Py_buffer views[MDR_MAX_BUFFERS];
} mdr_buffers;

typedef struct {
    void *items;
    size_t count;
} mdr_array;

/* Raises ValueError unless `holds`. Returns whether all has gone well so far. */
static inline int mdr_require(mdr_buffers *held, int holds, const char *message) {
    if (!held->failed && !holds) {
        PyErr_SetString(PyExc_ValueError, message);
        held->failed = 1;
    }
    return !held->failed;
}

static inline mdr_array mdr_hold(mdr_buffers *held, PyObject *object, size_t item_size, int flags) {
    const mdr_array none = {NULL, 0};
    if (!mdr_require(held, held->count < MDR_MAX_BUFFERS, "too many buffers")) return none;
    Py_buffer *view = &held->views[held->count];
    if (PyObject_GetBuffer(object, view, flags) < 0) {
        held->failed = 1;
        return none;
    }
    held->count++;
    size_t size = (size_t)view->len, alignment = item_size & -item_size;
    if (alignment > 8) alignment = 8;
    int fits = size % item_size == 0 && (size == 0 || (uintptr_t)view->buf % alignment == 0);
    if (!mdr_require(held, fits, "a buffer does not hold whole, aligned items")) return none;
    return (mdr_array){view->buf, size / item_size};
}

/* A contiguous buffer, seen as items of `item_size` bytes and held until mdr_finish. */
static inline mdr_array mdr_input(mdr_buffers *held, PyObject *object, size_t item_size) {
    return mdr_hold(held, object, item_size, PyBUF_SIMPLE);
}

static inline mdr_array mdr_output(mdr_buffers *held, PyObject *object, size_t item_size) {
    return mdr_hold(held, object, item_size, PyBUF_WRITABLE);
}

/* Releases the buffers and passes `result` on. */
static inline PyObject *mdr_finish(mdr_buffers *held, PyObject *result) {
    while (held->count) PyBuffer_Release(&held->views[--held->count]);
    return result;
}

/* Defines the extension mdrkit.kernels._NAME from a PyMethodDef table. */
#define MDR_MODULE(NAME, METHODS)                                      \
    static struct PyModuleDef mdr_module = {                           \
        .m_base = PyModuleDef_HEAD_INIT,                               \
        .m_name = "mdrkit.kernels._" #NAME,                            \
        .m_methods = METHODS,                                          \
    };                                                                 \
    PyMODINIT_FUNC PyInit__##NAME(void) { return PyModuleDef_Init(&mdr_module); }

#endif
