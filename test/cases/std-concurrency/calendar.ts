export interface Booking {
  start: Time;
  stay: Duration;
}

function main(): void {
  const start = must(parseTime(DateOnly, "2024-01-31"));
  const booking: Booking = { start, stay: 36 * Hour + 90 * Second };
  const end = booking.start.add(booking.stay);
  console.log(
    `${show(booking, bookingType)} ${weekdayName(end.weekday())} ${monthName(end.month())} ${end.month()}`,
  );
  console.log(
    `${formatTime(end, Kitchen)} ${formatDuration(end.sub(start))} ${March} ${toFixed(toHours(booking.stay), 1)}`,
  );
  console.log(
    `${formatTime(addDate(start, 0, 1, 0), "Jan _2")} ${formatDuration(Math.trunc(booking.stay / 7))} ${formatDuration(1.5 * Second)}`,
  );

  switch (end.weekday()) {
    case Saturday:
    case Sunday:
      console.log("weekend");
      break;
    default:
      console.log("weekday");
  }

  const text = marshalJson(booking, bookingType).unwrapOr([]);
  const back: Booking = { start: new Time(), stay: 0 };
  console.log(
    `${fromBytes(text)} ${messageOf(errorOf(unmarshalJson(text, back, bookingPointerType)))} ${back.start.equal(start)}`,
  );

  const never = new Time();
  const visits = new ValueMap<Time, number>(
    (key) => [...Object.values(key)],
    [[start, 1]],
  );
  const time = end.add(-booking.stay);
  visits.set(time, (visits.get(time) ?? 0) + 1);
  console.log(
    never.isZero(),
    sameFields(never, new Time()),
    visits.size,
    visits.get(start) ?? 0,
  );

  const result = parseDuration("3 days");
  if (result.isErr()) {
    console.log(result.error.message);
  }
  const [year, month, day] = dateOf(end.in(fixedZone("West", -13 * 3600)));
  console.log(year, monthName(month), day, since(start) > 0);
}
