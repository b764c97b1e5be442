/* The pool as a NumPy memory handler (NEP 49). The layout of a handler and the places in NumPy's
 * table of functions are part of its stable binary interface. */
#include "bind.h"
#include "pool.h"

enum { NUMPY_SET_HANDLER = 304, NUMPY_DEFAULT_HANDLER = 306 };

static pool shared;

static void *take(void *p, size_t size) { return pool_take(p, size); }
static void *zeros(void *Py_UNUSED(p), size_t n, size_t size) { return pool_take_zeros(n, size); }
static void *resize(void *p, void *data, size_t size) { return pool_resize(p, data, size); }
static void give(void *p, void *data, size_t Py_UNUSED(size)) { pool_give(p, data); }

static struct {
    char name[127];
    uint8_t version;
    void *context;
    void *(*take)(void *, size_t);
    void *(*zeros)(void *, size_t, size_t);
    void *(*resize)(void *, void *, size_t);
    void (*give)(void *, void *, size_t);
} handler = {"mdrkit", 1, &shared, take, zeros, resize, give};

static PyObject *handlers(PyObject *Py_UNUSED(module), PyObject *api) {
    void **table = PyCapsule_GetPointer(api, NULL);
    if (!table) return NULL;
    return Py_BuildValue("ON", *(PyObject **)table[NUMPY_DEFAULT_HANDLER],
                         PyCapsule_New(&handler, "mem_handler", NULL));
}

static PyObject *set_handler(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *api, *chosen;
    if (!PyArg_ParseTuple(args, "OO", &api, &chosen)) return NULL;
    void **table = PyCapsule_GetPointer(api, NULL);
    if (!table || !PyCapsule_GetPointer(chosen, "mem_handler")) return NULL;
    return ((PyObject * (*)(PyObject *)) table[NUMPY_SET_HANDLER])(chosen);
}

static PyObject *reset(PyObject *Py_UNUSED(module), PyObject *number) {
    size_t limit = PyLong_AsSize_t(number);
    if (PyErr_Occurred()) return NULL;
    shared.limit = limit;
    pool_empty(&shared);
    Py_RETURN_NONE;
}

static PyObject *idle_bytes(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(args)) {
    return PyLong_FromSize_t(shared.idle_bytes);
}

static PyMethodDef methods[] = {
    {"handlers", handlers, METH_O, NULL}, {"set_handler", set_handler, METH_VARARGS, NULL},
    {"reset", reset, METH_O, NULL},       {"idle_bytes", idle_bytes, METH_NOARGS, NULL},
    {NULL, NULL, 0, NULL},
};

MDR_MODULE(memory, methods)
