export interface TreeNode {
  text: string;
  note?: string;
  hue?: number;
  look?: 'tried' | 'wrong';
  children: TreeNode[];
}

export interface TreeFrame {
  caption: string;
  root: TreeNode;
}

export interface TreePanel {
  kind: 'tree';
  title: string;
  frames: TreeFrame[];
}
