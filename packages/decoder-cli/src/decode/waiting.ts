import { type Block, type Item, seriesKey } from "../model/block.js";

/** Bounds on what waits while blocks keep coming out of order. */
const MAX_ITEMS = 2 ** 16;
const MAX_SIZE = 2 ** 24;
/** If this many blocks each precede all the earlier ones, the input has its newest blocks first. */
const BACKWARD_STEPS = 3;

interface Place {
  item: Item;
  /** How many items came before it. */
  arrival: number;
  series: Series | undefined;
  isTaken: boolean;
}

/** The waiting blocks of one series. */
interface Series {
  key: string;
  /** The earliest is last. */
  places: Place[];
  /** The arrival of the latest block that was out of order, and of the latest that preceded all. */
  disordered: number;
  preceded: number;
  backwardSteps: number;
}

/** Items in the order of their arrival, with quick access to the earliest block of each series. */
export class Waiting {
  /** How many items have come. */
  count = 0;
  private places: Place[] = [];
  private at = 0;
  private size = 0;
  private backwardSeries = 0;
  private readonly series = new Map<string, Series>();

  get head(): Item | undefined {
    return this.places[this.at]?.item;
  }

  get isFull(): boolean {
    return this.size > MAX_SIZE || this.places.length - this.at > MAX_ITEMS;
  }

  /** Whether a series that waits comes with its newest block first. */
  get isBackwards(): boolean {
    return this.backwardSeries > 0;
  }

  /** The arrival of the head, or of a later block that shows its series to be out of order still. */
  get lastDisorder(): number {
    const { arrival, series } = this.places[this.at];
    return Math.max(arrival, series?.disordered ?? 0);
  }

  /** The same, but it counts only blocks that came nearer to the start of that series. */
  get lastProgress(): number {
    const { arrival, series } = this.places[this.at];
    return Math.max(arrival, series?.preceded ?? 0);
  }

  add(item: Item): void {
    const place: Place = { item, arrival: this.count++, series: undefined, isTaken: false };
    this.places.push(place);
    this.size += sizeOf(item);
    if (item.type === "block") this.sortIn(place, item);
  }

  /** The earliest block of the head's series. */
  earliest(): Item {
    return this.earliestPlace().item;
  }

  /** Removes the head, or else the earliest block of its series. */
  take(item: Item): void {
    const place = item === this.head ? this.places[this.at] : this.earliestPlace();
    const { series } = place;
    place.isTaken = true;
    this.size -= sizeOf(item);
    if (series) this.remove(place, series);
    while (this.places[this.at]?.isTaken) this.at++;
    if (2 * this.at < this.places.length) return;
    this.places = this.places.slice(this.at);
    this.at = 0;
  }

  private remove(place: Place, { key, places, backwardSteps }: Series): void {
    places.splice(places.at(-1) === place ? -1 : places.indexOf(place), 1);
    if (places.length) return;
    this.series.delete(key);
    if (backwardSteps >= BACKWARD_STEPS) this.backwardSeries--;
  }

  private earliestPlace(): Place {
    const head = this.places[this.at];
    return head.series?.places.at(-1) ?? head;
  }

  private sortIn(place: Place, block: Block): void {
    const key = seriesKey(block);
    const series = this.series.get(key) ?? {
      key,
      places: [],
      disordered: 0,
      preceded: 0,
      backwardSteps: 0,
    };
    this.series.set(key, series);
    place.series = series;
    const { places } = series;
    let low = 0;
    for (let high = places.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((places[middle].item as Block).first > block.first) low = middle + 1;
      else high = middle;
    }
    if (low > 0) series.disordered = place.arrival;
    if (low > 0 && low === places.length) {
      series.preceded = place.arrival;
      if (++series.backwardSteps === BACKWARD_STEPS) this.backwardSeries++;
    }
    places.splice(low, 0, place);
  }
}

function sizeOf(item: Item): number {
  return item.type === "block" ? item.bytes.length : item.type === "text" ? item.text.length : 0;
}
