/**
 * The items that hold every word of the query. `fieldsOf` gives an item's texts, the most telling first,
 * and a match in an earlier one ranks higher. Items that rank alike keep their order.
 */
export function search<T>(items: readonly T[], query: string, fieldsOf: (item: T) => string[]): T[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return items
    .flatMap((item) => {
      const fields = fieldsOf(item).map((field) => field.toLowerCase());
      const places = words.map((word) => fields.findIndex((field) => field.includes(word)));
      return places.includes(-1) ? [] : { item, rank: places.reduce((sum, place) => sum + place, 0) };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
