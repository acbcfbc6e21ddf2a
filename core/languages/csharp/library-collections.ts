// Collections and LINQ. Each non-generic interface is read as its generic namesake.
export const COLLECTIONS = `
System.Collections.Generic.IEnumerable<T>
  @each: T
  GetEnumerator(): IEnumerator<T>
System.Collections.Generic.IAsyncEnumerable<T>
  @each: T
  WithCancellation ConfigureAwait(): this
  GetAsyncEnumerator(): IEnumerator<T>
System.Collections.Generic.IEnumerator<T> : IDisposable
  Current: T
System.Collections.Generic.IReadOnlyCollection<T> : IEnumerable<T>
  Count: Int32
System.Collections.Generic.ICollection<T> : IEnumerable<T>
  Count: Int32
  Add(T)
  Contains Remove(T): Boolean
  Clear()
System.Collections.Generic.IReadOnlyList<T> : IReadOnlyCollection<T>
  @index: T
System.Collections.Generic.IList<T> : ICollection<T>
  @index: T
  Insert(Int32, T)
  IndexOf(): Int32
System.Collections.Generic.ISet System.Collections.Generic.IReadOnlySet<T> : ICollection<T>, IReadOnlyCollection<T>
System.Collections.Generic.HashSet System.Collections.Generic.SortedSet<T> : ISet<T>, IReadOnlySet<T>
  Add(T): Boolean
System.Collections.Generic.List System.Collections.Immutable.ImmutableList System.Collections.Immutable.ImmutableArray<T> : IList<T>, IReadOnlyList<T>
  Add(T)
  AddRange(IEnumerable<T>)
  Find FindLast((T) => ?): T
  FindAll((T) => ?): this
  ForEach Exists RemoveAll TrueForAll FindIndex((T) => ?)
  ConvertAll<R>((T) => R): List<R>
  Sort((T, T) => ?)
  AsReadOnly(): ReadOnlyCollection<T>
  GetRange(): this
  ToArray(): Array<T>
System.Collections.ObjectModel.Collection System.Collections.ObjectModel.ReadOnlyCollection<T> : IList<T>, IReadOnlyList<T>
System.Collections.ObjectModel.ObservableCollection<T> : Collection<T>
System.Collections.Generic.Queue System.Collections.Generic.Stack System.Collections.Generic.LinkedList<T> : IReadOnlyCollection<T>
  Peek Pop Dequeue(): T
  Push Enqueue TryPeek TryPop TryDequeue(T)
System.Collections.Concurrent.ConcurrentQueue System.Collections.Concurrent.ConcurrentBag<T> : IReadOnlyCollection<T>
  Add Enqueue TryPeek TryTake TryDequeue(T)
System.Array<T> : IList<T>, IReadOnlyList<T>
  Length: Int32
  Empty<E>(): Array<E>
  Find<E>(Array<E>, (E) => ?): E
  ForEach Exists TrueForAll<E>(Array<E>, (E) => ?)
  ConvertAll<E, R>(Array<E>, (E) => R): Array<R>
  AsSpan(): Span<T>
System.ReadOnlySpan System.ReadOnlyMemory<T>
  @each @index: T
  Length: Int32
  Span: Span<T>
  Slice Trim(): this
  ToArray(): Array<T>
System.Span<T> : ReadOnlySpan<T>
System.Memory<T> : ReadOnlyMemory<T>
System.Collections.Generic.KeyValuePair<K, V>
  Key @index0: K
  Value @index1: V
System.Collections.Generic.IReadOnlyDictionary<K, V> : IReadOnlyCollection<KeyValuePair<K, V>>
  @index: V
  Keys: ICollection<K>
  Values: ICollection<V>
  TryGetValue(K, V): Boolean
  ContainsKey(K): Boolean
  GetValueOrDefault(K, V): V
System.Collections.Generic.IDictionary<K, V> : IReadOnlyDictionary<K, V>, ICollection<KeyValuePair<K, V>>
  Add TryAdd Remove(K, V)
System.Collections.Generic.Dictionary System.Collections.Generic.SortedDictionary System.Collections.Generic.SortedList<K, V> : IDictionary<K, V>
System.Collections.Immutable.ImmutableDictionary System.Collections.ObjectModel.ReadOnlyDictionary<K, V> : IDictionary<K, V>
System.Collections.Concurrent.ConcurrentDictionary<K, V> : IDictionary<K, V>
  GetOrAdd(K, (K) => ?, ?): V
  AddOrUpdate(K, ?, (K, V) => ?): V
  TryRemove(K, V): Boolean
System.Linq.IGrouping<K, T> : IEnumerable<T>
  Key: K
System.Linq.ILookup<K, T> : IEnumerable<IGrouping<K, T>>
  @index: IEnumerable<T>
System.Linq.IQueryable System.Linq.IOrderedEnumerable<T> : IEnumerable<T>
System.Linq.IOrderedQueryable<T> : IQueryable<T>
System.Linq.Queryable
  Where Skip Take Distinct Concat Union<T>(^IQueryable<T>, (T) => ?): IQueryable<T>
  OrderBy OrderByDescending ThenBy ThenByDescending<T>(^IQueryable<T>, (T) => ?): IOrderedQueryable<T>
  Select<T, R>(^IQueryable<T>, (T) => R): IQueryable<R>
  AsQueryable<T>(^IEnumerable<T>): IQueryable<T>
System.Linq.Enumerable
  Range(): IEnumerable<Int32>
  Empty Repeat<T>(T, ?): IEnumerable<T>
  Where SkipWhile TakeWhile DistinctBy<T>(^IEnumerable<T>, (T, Int32) => ?): IEnumerable<T>
  OrderBy OrderByDescending ThenBy ThenByDescending<T>(^IEnumerable<T>, (T) => ?, ?): IOrderedEnumerable<T>
  Skip Take SkipLast TakeLast Distinct Reverse Order Concat Union Except Intersect<T>(^IEnumerable<T>, ?, ?): IEnumerable<T>
  Append Prepend DefaultIfEmpty AsEnumerable<T>(^IEnumerable<T>, ?): IEnumerable<T>
  Select<T, R>(^IEnumerable<T>, (T, Int32) => R): IEnumerable<R>
  SelectMany<T, R>(^IEnumerable<T>, (T) => IEnumerable<R>): IEnumerable<R>
  SelectMany<T, C, R>(^IEnumerable<T>, (T) => IEnumerable<C>, (T, C) => R): IEnumerable<R>
  Zip<T, U, R>(^IEnumerable<T>, IEnumerable<U>, (T, U) => R): IEnumerable<R>
  Join<T, U, R>(^IEnumerable<T>, IEnumerable<U>, (T) => ?, (U) => ?, (T, U) => R): IEnumerable<R>
  Cast OfType<R>(^IEnumerable): IEnumerable<R>
  GroupBy<T, K>(^IEnumerable<T>, (T) => K): IEnumerable<IGrouping<K, T>>
  GroupBy<T, K, V>(^IEnumerable<T>, (T) => K, (T) => V): IEnumerable<IGrouping<K, V>>
  First FirstOrDefault Last LastOrDefault Single SingleOrDefault ElementAt MinBy MaxBy<T>(^IEnumerable<T>, (T) => ?): T
  Any All Contains SequenceEqual<T>(^IEnumerable<T>, (T) => ?, ?): Boolean
  Count<T>(^IEnumerable<T>, (T) => ?): Int32
  Sum Min Max Average<T>(^IEnumerable<T>): T
  Sum Min Max Average<T, R>(^IEnumerable<T>, (T) => R): R
  Aggregate<T>(^IEnumerable<T>, (T, T) => ?): T
  Aggregate<T, A>(^IEnumerable<T>, A, (A, T) => ?): A
  ToList ToImmutableList ToImmutableArray<T>(^IEnumerable<T>): List<T>
  ToArray<T>(^IEnumerable<T>): Array<T>
  ToHashSet<T>(^IEnumerable<T>, ?): HashSet<T>
  ToLookup<T, K>(^IEnumerable<T>, (T) => K): ILookup<K, T>
  ToDictionary<T, K>(^IEnumerable<T>, (T) => K): Dictionary<K, T>
  ToDictionary<T, K, V>(^IEnumerable<T>, (T) => K, (T) => V, ?): Dictionary<K, V>
`;
