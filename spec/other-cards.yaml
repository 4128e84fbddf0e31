# yaml-language-server: $schema=schema/spec.schema.json
# What Delta's headers declare for other cards and for its panel controllers. `spec:import` leaves it alone.
otherCards:
  prefixes: [_DMC_A02_, _DMC_B02_, _DMC_F01_, _DMC_F02_, _DMC_01_MRAM_, _DMC_01_Security_, _DMC_01_mp1_, _DMC_01_get_mp1_]
  functions:
    - _DMC_01_GPIO_Set_Type
    - _DMC_01_Get_BMC_fpga_version
    - _DMC_01_Get_GPIO_Input_Value
    - _DMC_01_Get_GPIO_Output_Value
    - _DMC_01_Get_GPIO_Output_error_handle
    - _DMC_01_Get_LED_Signal
    - _DMC_01_LED_Initial
    - _DMC_01_LED_Switch
    - _DMC_01_Set_APICheck
    - _DMC_01_Set_GPIO_Output_Value
    - _DMC_01_Set_GPIO_Output_error_handle
    - _DMC_01_Set_LED_Signal
    - _DMC_01_get_digital_filter
    - _DMC_01_get_rm_output_value_HPF
    - _DMC_01_get_slave_subversion
    - _DMC_01_send_message4
    - _DMC_01_set_digital_filter
    - _DMC_01_set_rm_output_value_HPF
