/** A value or a word that the user can have ignored, by adding `value` to the setting. */
export interface Ignorable {
  setting: 'ignoreValue' | 'ignoreWord';
  value: string;
  label: string;
}
