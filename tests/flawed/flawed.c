/* An FMU that integrates its input, with the flaw that the macro FLAW names. The checker's tests
 * compile it once for each flaw. Value references: 0 the gain, 1 the input, 2 the output. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define HAS(name) (strcmp(FLAW, name) == 0)
enum { OK = 0, DISCARD = 2, ERROR = 3 };

typedef void Logger(void *, const char *, int, const char *, const char *, ...);
typedef struct {
    double values[3], first_step, end;
    int running, has_file, is_late;
    Logger *logger;
    void *environment;
} Fmu;

static double shared_sum, shared_gain, lasting_sum;

static int start(Fmu *fmu) {
    fmu->values[0] = HAS("other start") ? 3 : 2;
    fmu->values[1] = fmu->values[2] = fmu->first_step = fmu->running = shared_sum = 0;
    return shared_gain = fmu->values[0], OK;
}

static int refuse(Fmu *fmu, const char *what, double value) {
    fmu->logger(fmu->environment, "flawed", ERROR, "logAll", "%s %.3f is refused", what, value);
    return ERROR;
}

const char *fmi2GetVersion(void) { return HAS("version") ? "1.0" : "2.0"; }
const char *fmi2GetTypesPlatform(void) { return "default"; }

Fmu *fmi2Instantiate(char *name, int type, char *guid, char *resources, void **callbacks) {
    if (strcmp(guid, "{flawed}") != 0 && !HAS("lax")) return NULL;
    Fmu *fmu = calloc(1, sizeof(Fmu));
    fmu->logger = (Logger *)callbacks[0];
    fmu->environment = callbacks[4];
    start(fmu);
    return fmu;
}

void fmi2FreeInstance(Fmu *fmu) { free(fmu); }
int fmi2Reset(Fmu *fmu) { return HAS("reset") ? OK : start(fmu); }

int fmi2ExitInitializationMode(Fmu *fmu) {
    if (HAS("needs a file") && !fmu->has_file) return ERROR;
    return fmu->running = 1, OK;
}

int fmi2SetString(Fmu *fmu, unsigned *references, size_t count, char **names) {
    return fmu->has_file = access(*names, R_OK) == 0, OK;
}

int fmi2SetupExperiment(Fmu *fmu, int has_tolerance, double tolerance, double time) {
    fmu->is_late = time != 0;
    if (HAS("shows tolerance")) fmu->values[2] = has_tolerance ? tolerance : -1;
    return HAS("zero start") && time != 0 ? refuse(fmu, "the start", time) : OK;
}

int fmi2DoStep(Fmu *fmu, double time, double step) {
    if (!fmu->running && !HAS("lax")) return ERROR;
    if (HAS("crash") && time > 0.05) abort();
    if (HAS("exit")) exit(0);
    while (HAS("hang")) sleep(1);
    if (HAS("ends") && time > 0.075) return DISCARD;
    if (HAS("finishes") && time + step > 0.25) {
        fmu->values[2] += 0.25 - time;
        return fmu->end = 0.25, DISCARD;
    }
    if (HAS("short") && time > 0.075) return refuse(fmu, "the time", time);
    if (HAS("by gain") && time > 0.45) {
        if (fmu->values[0] == -1) abort();
        if (fmu->values[0] == -2) exit(0);
        if (fmu->values[0] == -3) return refuse(fmu, "the gain", fmu->values[0]);
        while (fmu->values[0] == -4) sleep(1);
    }
    if (HAS("zero time") && fmu->is_late) return refuse(fmu, "the time", time);
    if (HAS("chatter")) puts("{ not JSON");
    if (HAS("picky") && fmu->values[1] != 0) return refuse(fmu, "the input", fmu->values[1]);
    if (fmu->first_step == 0) fmu->first_step = step;
    if (HAS("fixed step") && step != fmu->first_step) return refuse(fmu, "the step", step);

    double gain = HAS("global gain") ? shared_gain : fmu->values[0];
    double increase = gain * fmu->values[1] * step + (HAS("random") ? getpid() : step);
    fmu->values[2] = HAS("global") ? shared_sum += increase : fmu->values[2] + increase;
    if (HAS("lasting")) fmu->values[2] = lasting_sum += increase;
    return HAS("status") ? 42 : OK;
}

int fmi2GetReal(Fmu *fmu, unsigned *references, size_t count, double *values) {
    for (size_t i = 0; i < count; i++) {
        if (references[i] > 2 && !HAS("lax")) return ERROR;
        values[i] = fmu->values[references[i]];
    }
    return OK;
}

int fmi2SetReal(Fmu *fmu, unsigned *references, size_t count, double *values) {
    if (*references == 0 && fmu->running && !HAS("lax")) return ERROR;
    if (*references == 0 && HAS("no setting")) return ERROR;
    if (*references == 0) shared_gain = *values;
    return fmu->values[*references] = *values, OK;
}

static int copy(void **state, const void *values) {
    return *state = memcpy(malloc(3 * sizeof(double)), values, 3 * sizeof(double)), OK;
}

int fmi2GetFMUstate(Fmu *fmu, void **state) { return copy(state, fmu->values); }
int fmi2FreeFMUstate(Fmu *fmu, void **state) { return free(*state), *state = NULL, OK; }
int fmi2SerializedFMUstateSize(Fmu *fmu, void *state, size_t *size) { return *size = 24, OK; }

int fmi2SetFMUstate(Fmu *fmu, double *state) {
    if (!HAS("rollback")) memcpy(fmu->values, state, sizeof fmu->values);
    return shared_sum = fmu->values[2], OK;
}

int fmi2SerializeFMUstate(Fmu *fmu, void *state, char *bytes, size_t size) {
    return memcpy(bytes, state, HAS("serialise") ? 16 : size), OK;
}

int fmi2DeSerializeFMUstate(Fmu *fmu, char *bytes, size_t size, void **state) {
    return copy(state, bytes);
}

int fmi2GetRealStatus(Fmu *fmu, int kind, double *time) { return *time = fmu->end, OK; }
int fmi2GetBooleanStatus(Fmu *fmu, int kind, int *has_ended) { return *has_ended = fmu->end > 0, OK; }

#define IDLE(name) int fmi2##name(void) { return OK; }
IDLE(SetDebugLogging) IDLE(EnterInitializationMode) IDLE(Terminate) IDLE(CancelStep)
IDLE(GetInteger) IDLE(GetBoolean) IDLE(GetString) IDLE(SetInteger) IDLE(SetBoolean)
IDLE(GetDirectionalDerivative) IDLE(SetRealInputDerivatives) IDLE(GetRealOutputDerivatives)
IDLE(GetStatus) IDLE(GetIntegerStatus) IDLE(GetStringStatus)
