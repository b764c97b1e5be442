#include "bind.h"
#include "units.h"

static PyObject *walk_units(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *data_object, *sync_object, *shape_object, *rules_object, *ends_object, *ids_object;
    Py_ssize_t at;
    unit_walk walk = {0};
    if (!PyArg_ParseTuple(args, "OOOOiniOO", &data_object, &sync_object, &shape_object, &rules_object, &walk.ending,
                          &at, &walk.lost, &ends_object, &ids_object))
        return NULL;
    mdr_buffers held = {0};
    mdr_array data = mdr_input(&held, data_object, 1), sync = mdr_input(&held, sync_object, 1);
    mdr_array shape = mdr_input(&held, shape_object, sizeof(unit_shape));
    mdr_array rules = mdr_input(&held, rules_object, sizeof(unit_rule));
    mdr_array ends = mdr_output(&held, ends_object, sizeof(int64_t));
    mdr_array ids = mdr_output(&held, ids_object, sizeof(int64_t));
    mdr_require(&held, shape.count == 1 && units_shape_valid(shape.items, sync.count), "the header's shape is not valid");
    mdr_require(&held, ends.count == ids.count, "each stretch needs an end and an id");
    if (!mdr_require(&held, (size_t)at <= data.count && walk.lost <= 0 && walk.lost >= LOSS_NOISE, "the state does not fit"))
        return mdr_finish(&held, NULL);
    walk.data = data.items, walk.size = data.count, walk.at = (size_t)at;
    walk.sync = sync.items, walk.sync_bytes = sync.count;
    walk.shape = shape.items, walk.rules = rules.items, walk.rule_count = rules.count;
    size_t count;
    Py_BEGIN_ALLOW_THREADS
    count = units_walk(&walk, ends.items, ids.items, ends.count);
    Py_END_ALLOW_THREADS
    return mdr_finish(&held, Py_BuildValue("nniL", (Py_ssize_t)count, (Py_ssize_t)walk.at, walk.lost, (long long)walk.wanted));
}

static PyMethodDef methods[] = {
    {"walk", walk_units, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

MDR_MODULE(units, methods)
