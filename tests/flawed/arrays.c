/* An FMU of FMI 3.0 with the flaw that the macro FLAW names. It integrates an array of inputs, and
 * passes on a value of each other kind. arrays.xml has the value references. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define HAS(name) (strcmp(FLAW, name) == 0)
enum { OK = 0, ERROR = 3 };
enum { TIME, SIZE, GAINS, INPUTS, OUTPUTS, LONGEST = 8 };

typedef struct {
    double reals[OUTPUTS + 1][LONGEST];
    uint64_t n, large;
    float single;
    int8_t small;
    uint8_t bytes[LONGEST];
    size_t byte_count;
    bool is_configuring, is_running;
} Fmu;

static int start(Fmu *fmu) {
    *fmu = (Fmu){.n = 3, .bytes = {0xc0, 0xde}, .byte_count = 2};
    for (int k = 0; k < LONGEST; k++) fmu->reals[GAINS][k] = k + 1, fmu->reals[INPUTS][k] = 1;
    if (HAS("other start")) fmu->reals[GAINS][1] = 5;
    return OK;
}

const char *fmi3GetVersion(void) { return "3.0"; }

Fmu *fmi3InstantiateCoSimulation(char *name, char *token) {
    if (strcmp(token, "{arrays}") != 0) return NULL;
    Fmu *fmu = malloc(sizeof(Fmu));
    return start(fmu), fmu;
}

void fmi3FreeInstance(Fmu *fmu) { free(fmu); }
int fmi3Reset(Fmu *fmu) { return HAS("reset") ? OK : start(fmu); }
int fmi3EnterConfigurationMode(Fmu *fmu) { return fmu->is_configuring = true, OK; }
int fmi3ExitConfigurationMode(Fmu *fmu) { return fmu->is_configuring = false, OK; }
int fmi3ExitInitializationMode(Fmu *fmu) { return fmu->is_running = true, OK; }

int fmi3DoStep(Fmu *fmu, double time, double step, bool no_rollback, bool *event, bool *ends,
               bool *early, double *reached) {
    if (!fmu->is_running) return ERROR;
    if (HAS("one size") && fmu->n != 3) abort();
    *event = false;
    *ends = HAS("finishes") && time + step > 0.25;
    *early = HAS("early");
    if (*ends) step = 0.25 - time;
    if (*early) step /= 2;
    for (int k = 0; k < fmu->n; k++) {
        fmu->reals[OUTPUTS][k] += fmu->reals[GAINS][k] * fmu->reals[INPUTS][k] * step;
    }
    return *reached = fmu->reals[TIME][0] = time + step, OK;
}

/* Copies the elements of each variable to the host's values, or from them. */
static int transfer(Fmu *fmu, unsigned *references, size_t n, double *values, size_t count, bool sets) {
    for (size_t i = 0; i < n; i++) {
        if (references[i] > OUTPUTS) return ERROR;
        size_t length = references[i] == TIME ? 1 : fmu->n;
        if (length > count || (sets && references[i] == GAINS && fmu->is_running)) return ERROR;
        double *own = fmu->reals[references[i]];
        memcpy(sets ? own : values, sets ? values : own, length * sizeof(double));
        values += length, count -= length;
    }
    return count == 0 || HAS("uncounted") ? OK : ERROR;
}

int fmi3GetFloat64(Fmu *fmu, unsigned *references, size_t n, double *values, size_t count) {
    return transfer(fmu, references, n, values, count, false);
}

int fmi3SetFloat64(Fmu *fmu, unsigned *references, size_t n, double *values, size_t count) {
    return transfer(fmu, references, n, values, count, true);
}

int fmi3GetUInt64(Fmu *fmu, unsigned *reference, size_t n, uint64_t *value) {
    return *value = *reference == SIZE ? fmu->n : fmu->large, OK;
}

int fmi3SetUInt64(Fmu *fmu, unsigned *reference, size_t n, uint64_t *value) {
    if (*reference != SIZE) return fmu->large = *value, OK;
    return fmu->is_configuring && *value <= LONGEST ? (fmu->n = *value, OK) : ERROR;
}

int fmi3GetFloat32(Fmu *fmu, unsigned *vr, size_t n, float *value) { return *value = fmu->single, OK; }
int fmi3SetFloat32(Fmu *fmu, unsigned *vr, size_t n, float *value) { return fmu->single = *value, OK; }
int fmi3GetInt8(Fmu *fmu, unsigned *vr, size_t n, int8_t *value) { return *value = fmu->small, OK; }
int fmi3SetInt8(Fmu *fmu, unsigned *vr, size_t n, int8_t *value) { return fmu->small = *value, OK; }

int fmi3GetBinary(Fmu *fmu, unsigned *reference, size_t n, size_t *size, uint8_t **bytes) {
    return *size = fmu->byte_count, *bytes = fmu->bytes, OK;
}

int fmi3SetBinary(Fmu *fmu, unsigned *reference, size_t n, size_t *size, uint8_t **bytes) {
    if (*size > LONGEST) return ERROR;
    return memcpy(fmu->bytes, *bytes, fmu->byte_count = *size), OK;
}

static int copy(void **state, const void *fmu) {
    return *state = memcpy(malloc(sizeof(Fmu)), fmu, sizeof(Fmu)), OK;
}

int fmi3GetFMUState(Fmu *fmu, void **state) { return copy(state, fmu); }
int fmi3SetFMUState(Fmu *fmu, Fmu *state) { return *fmu = HAS("rollback") ? *fmu : *state, OK; }
int fmi3FreeFMUState(Fmu *fmu, void **state) { return free(*state), *state = NULL, OK; }
int fmi3SerializedFMUStateSize(Fmu *fmu, void *state, size_t *size) { return *size = sizeof(Fmu), OK; }
int fmi3SerializeFMUState(Fmu *fmu, void *state, char *bytes, size_t size) { return memcpy(bytes, state, size), OK; }
int fmi3DeserializeFMUState(Fmu *fmu, char *bytes, size_t size, void **state) { return copy(state, bytes); }

#define IDLE(name) int fmi3##name(void) { return OK; }
#define BOTH(name) IDLE(Get##name) IDLE(Set##name)
IDLE(SetDebugLogging) IDLE(EnterInitializationMode) IDLE(Terminate)
BOTH(UInt8) BOTH(Int16) BOTH(UInt16) BOTH(Int32) BOTH(UInt32) BOTH(Int64) BOTH(Boolean) BOTH(String)
BOTH(Clock) BOTH(IntervalDecimal) BOTH(IntervalFraction) BOTH(ShiftDecimal) BOTH(ShiftFraction)
BOTH(ContinuousStates) IDLE(InstantiateModelExchange) IDLE(InstantiateScheduledExecution)
IDLE(EnterEventMode) IDLE(EnterStepMode) IDLE(EvaluateDiscreteStates) IDLE(UpdateDiscreteStates)
IDLE(GetNumberOfVariableDependencies) IDLE(GetVariableDependencies) IDLE(ActivateModelPartition)
IDLE(GetDirectionalDerivative) IDLE(GetAdjointDerivative) IDLE(GetOutputDerivatives)
IDLE(EnterContinuousTimeMode) IDLE(CompletedIntegratorStep) IDLE(SetTime)
IDLE(GetContinuousStateDerivatives) IDLE(GetNominalsOfContinuousStates)
IDLE(GetNumberOfContinuousStates) IDLE(GetEventIndicators) IDLE(GetNumberOfEventIndicators)
