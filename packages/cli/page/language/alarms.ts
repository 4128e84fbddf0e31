import type { Translations } from './labels.js';

/** The spec's summaries and remedies of alarms, model-translated. A test finds any that is missing. */
export const ALARM_TEXTS: Readonly<Record<string, Translations>> = {
  'The motor drew too much current.': ['過電流。', '过电流。'],
  'Look for a short in the motor cable.': [
    '請檢查馬達動力線是否短路。',
    '请检查电机动力线是否短路。',
  ],
  'The DC link voltage is too high.': ['過電壓。', '过电压。'],
  'Check the supply and the braking resistor.': [
    '請檢查電源與回生電阻。',
    '请检查电源与回生电阻。',
  ],
  'The DC link voltage is too low.': ['低電壓。', '低电压。'],
  'Check the main supply.': ['請檢查主迴路電源。', '请检查主回路电源。'],
  'The motor does not suit the drive.': ['馬達匹配異常。', '电机匹配异常。'],
  'Braking energy could not be shed.': ['回生異常。', '回生异常。'],
  'Check the braking resistor or slow down more gently.': [
    '請檢查回生電阻，或加長減速時間。',
    '请检查回生电阻，或加长减速时间。',
  ],
  'The motor was overloaded.': ['過負荷。', '过负荷。'],
  'Lighten the load or lengthen the ramps.': [
    '請減輕負載，或加長加減速時間。',
    '请减轻负载，或加长加减速时间。',
  ],
  'The motor ran too fast.': ['過速度。', '过速度。'],
  'Lower the speed or check the electronic gear.': [
    '請降低速度，或檢查電子齒輪比。',
    '请降低速度，或检查电子齿轮比。',
  ],
  'The pulse command was invalid.': ['異常脈波控制命令。', '异常脉冲控制命令。'],
  'The motor fell too far behind its command.': ['位置控制誤差過大。', '位置控制误差过大。'],
  'Look for a jam or lengthen the ramps.': [
    '請檢查機構是否卡住，或加長加減速時間。',
    '请检查机构是否卡住，或加长加减速时间。',
  ],
  'The encoder has failed.': ['編碼器異常。', '编码器异常。'],
  'Check the encoder cable.': ['請檢查編碼器線。', '请检查编码器线。'],
  "The drive's adjustment is out of range.": ['校正異常。', '校正异常。'],
  'The emergency stop input is active.': ['緊急停止。', '紧急停止。'],
  'Release the emergency stop.': ['請解除緊急停止。', '请解除紧急停止。'],
  'The negative limit switch was reached.': ['反向極限異常。', '反向极限异常。'],
  'Reset the alarm and move in the positive direction.': [
    '請重置異警，再往正方向移動。',
    '请复位报警，再往正方向移动。',
  ],
  'The positive limit switch was reached.': ['正向極限異常。', '正向极限异常。'],
  'Reset the alarm and move in the negative direction.': [
    '請重置異警，再往負方向移動。',
    '请复位报警，再往负方向移动。',
  ],
  'The power stage is too hot.': ['IGBT 過熱。', 'IGBT 过热。'],
  'Let the drive cool and check its airflow.': [
    '請讓驅動器冷卻，並檢查通風。',
    '请让驱动器冷却，并检查通风。',
  ],
  "The drive's memory has failed.": ['記憶體異常。', '存储器异常。'],
  'The encoder output has failed.': ['編碼器輸出異常。', '编码器输出异常。'],
  'The serial link reported an error.': ['串列通訊異常。', '串行通讯异常。'],
  'The serial link timed out.': ['串列通訊逾時。', '串行通讯超时。'],
  'A phase of the mains is missing.': ['主迴路電源缺相。', '主回路电源缺相。'],
  'The motor is close to overload.': ['預先過負載警告。', '预先过负载警告。'],
  'The encoder reports an internal fault.': ['編碼器內部錯誤。', '编码器内部错误。'],
  "The motor's collision protection tripped.": ['馬達碰撞錯誤。', '电机碰撞错误。'],
  'Look for an obstacle.': ['請檢查是否有障礙物。', '请检查是否有障碍物。'],
  'The U/V/W wiring is wrong.': ['馬達 U、V、W 接線錯誤。', '电机 U、V、W 接线错误。'],
  'Check the motor cable.': ['請檢查馬達動力線。', '请检查电机动力线。'],
  'The motor and the external scale disagree.': [
    '全閉環位置控制誤差過大。',
    '全闭环位置控制误差过大。',
  ],
  'The firmware has been upgraded.': ['韌體已升級。', '固件已升级。'],
  'The fieldbus has failed.': ['DMCNET 匯流排異常。', 'DMCNET 总线异常。'],
  "Check the ring's cables and terminator.": [
    '請檢查通訊線與終端電阻。',
    '请检查通讯线与终端电阻。',
  ],
  'The object dictionary could not be set up.': ['物件字典初始化錯誤。', '对象字典初始化错误。'],
  "The drive's own positive software limit was reached.": [
    '驅動器軟體正向極限。',
    '驱动器软件正向极限。',
  ],
  "The drive's own negative software limit was reached.": [
    '驅動器軟體反向極限。',
    '驱动器软件反向极限。',
  ],
  'An RM04PI in mode 1 refused a move.': [
    'RM04PI（模式 1）拒絕了運動命令。',
    'RM04PI（模式 1）拒绝了运动命令。',
  ],
  'Read the cause with rm04piMd1GetMcErrorCode.': [
    '請用 rm04piMd1GetMcErrorCode 讀取原因。',
    '请用 rm04piMd1GetMcErrorCode 读取原因。',
  ],
  'The drive lost step with the bus.': ['DMCNET 同步失效。', 'DMCNET 同步失效。'],
  "An alarm that the spec does not list; see the drive's manual.": [
    '未列出的異警，請查閱驅動器手冊。',
    '未列出的报警，请查阅驱动器手册。',
  ],
};
