import { useState } from 'react';

/** Every id that has been current so far: what is opened once stays mounted. */
export function useVisited(current: string | null): readonly string[] {
  const [visited, setVisited] = useState<readonly string[]>([]);
  if (current !== null && !visited.includes(current)) setVisited([...visited, current]);
  return visited;
}
