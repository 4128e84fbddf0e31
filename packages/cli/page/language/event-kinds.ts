import type { Translations } from './labels.js';

/** `link-lost` as `Link lost`. */
export const nameOfKind = (kind: string): string =>
  kind.charAt(0).toUpperCase() + kind.slice(1).replaceAll('-', ' ');

/** The kinds of event that are no other label, model-translated. A test finds any that is missing. */
export const EVENT_KINDS: Readonly<Record<string, Translations>> = {
  Opened: ['系統開啟', '系统打开'],
  Closed: ['系統關閉', '系统关闭'],
  Enabled: ['伺服啟動', '伺服启动'],
  'Home lost': ['原點遺失', '原点丢失'],
  'Motion done': ['運動完成', '运动完成'],
  'Motion stopped': ['運動停止', '运动停止'],
  'Motion failed': ['運動失敗', '运动失败'],
  'Alarm cleared': ['異警解除', '报警解除'],
  'Brake applied': ['煞車動作', '刹车动作'],
  'Link restored': ['通訊恢復', '通讯恢复'],
  Resumed: ['已繼續', '已继续'],
  'Emergency stop': ['緊急停止', '紧急停止'],
  'Interlock cleared': ['互鎖解除', '互锁解除'],
  'Safe output': ['輸出安全值', '输出安全值'],
  'Control taken': ['取得控制權', '获取控制权'],
  'Control lost': ['失去控制權', '失去控制权'],
  'Client died': ['程式異常結束', '程序异常结束'],
  Warning: ['警告', '警告'],
  Error: ['錯誤', '错误'],
};
