export interface Task {
  id: string;
  title: string;
  tag: string;
  column: number;
}

export const COLUMNS = ['To do', 'Doing', 'Done'];
export const TAGS = ['design', 'content', 'code'];

export type Action =
  | { type: 'load'; tasks: Task[] }
  | { type: 'add'; task: Task }
  | { type: 'change'; id: string; change: Partial<Task> }
  | { type: 'swap'; id: string; otherId: string }
  | { type: 'remove'; id: string };

export function reduceTasks(tasks: Task[], action: Action): Task[] {
  switch (action.type) {
    case 'load':
      return action.tasks;
    case 'add':
      return [action.task, ...tasks];
    case 'change':
      return tasks.map((task) => (task.id === action.id ? { ...task, ...action.change } : task));
    case 'swap': {
      const [from, to] = [action.id, action.otherId].map((id) =>
        tasks.findIndex((task) => task.id === id),
      );
      return tasks.with(from, tasks[to]).with(to, tasks[from]);
    }
    case 'remove':
      return tasks.filter((task) => task.id !== action.id);
  }
}
