// The two calls as a hand-written N-API addon would make them.
#include <node_api.h>

#include "../../test/native/generated/pci_dmc.h"

static int32_t integer(napi_env env, napi_value value) {
  int32_t result = 0;
  napi_get_value_int32(env, value, &result);
  return result;
}

static double real(napi_env env, napi_value value) {
  double result = 0;
  napi_get_value_double(env, value, &result);
  return result;
}

static napi_value answer(napi_env env, int16_t status, int32_t value) {
  napi_value result = NULL;
  if (status != 0) napi_throw_error(env, NULL, "The call failed.");
  else napi_create_int32(env, value, &result);
  return result;
}

#define ARGUMENTS(count)                                                                           \
  size_t length = count;                                                                           \
  napi_value args[count];                                                                          \
  napi_get_cb_info(env, info, &length, args, NULL, NULL)
#define ADDRESS integer(env, args[0]), integer(env, args[1]), integer(env, args[2])

static napi_value get_position(napi_env env, napi_callback_info info) {
  ARGUMENTS(3);
  int32_t position;
  int16_t status = _DMC_01_get_position(ADDRESS, &position);
  return answer(env, status, position);
}

static napi_value start_tr_move(napi_env env, napi_callback_info info) {
  ARGUMENTS(8);
  int16_t status =
      _DMC_01_start_tr_move(ADDRESS, integer(env, args[3]), integer(env, args[4]),
                            integer(env, args[5]), real(env, args[6]), real(env, args[7]));
  return answer(env, status, 0);
}

NAPI_MODULE_INIT() {
  napi_property_descriptor functions[] = {
      {.utf8name = "getPosition", .method = get_position},
      {.utf8name = "startTrMove", .method = start_tr_move},
  };
  napi_define_properties(env, exports, 2, functions);
  return exports;
}
