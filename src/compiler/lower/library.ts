/** What clang calls on its own, even in freestanding code. A program's own definitions take their place. */
export const LIBRARY_FILE = '<built-in library>';

const compareBytes = (name: string): string => `
define weak i32 @${name}(ptr %a, ptr %b, i64 %size) {
entry:
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %body ]
  %over = icmp eq i64 %i, %size
  br i1 %over, label %done, label %body
body:
  %p = getelementptr i8, ptr %a, i64 %i
  %q = getelementptr i8, ptr %b, i64 %i
  %x = load i8, ptr %p
  %y = load i8, ptr %q
  %left = zext i8 %x to i32
  %right = zext i8 %y to i32
  %difference = sub i32 %left, %right
  %next = add i64 %i, 1
  %same = icmp eq i32 %difference, 0
  br i1 %same, label %test, label %done
done:
  %result = phi i32 [ 0, %test ], [ %difference, %body ]
  ret i32 %result
}`;

/** A loop over `%size` bytes, which goes on to `%done`. `%i` takes each offset from `first`, by `step`. */
const byteLoop = (name: string, from: string, first: string, step: number, end: string, body: string): string => `
${name}:
  %${name}.i = phi i64 [ ${first}, %${from} ], [ %${name}.next, %${name} ]
  ${body.replaceAll('%.', `%${name}.`)}
  %${name}.to = getelementptr i8, ptr %to, i64 %${name}.i
  store i8 %${name}.byte, ptr %${name}.to
  %${name}.next = add i64 %${name}.i, ${step}
  %${name}.over = icmp eq i64 %${name}.next, ${end}
  br i1 %${name}.over, label %done, label %${name}`;

const READ_BYTE = `%.from = getelementptr i8, ptr %from, i64 %.i
  %.byte = load i8, ptr %.from`;

const copyBytes = (name: string): string => `
define weak ptr @${name}(ptr %to, ptr %from, i64 %size) {
entry:
  %empty = icmp eq i64 %size, 0
  br i1 %empty, label %done, label %choose
choose:
  %last = add i64 %size, -1
  %below = icmp ult ptr %to, %from
  br i1 %below, label %up, label %down
${byteLoop('up', 'choose', '0', 1, '%size', READ_BYTE)}
${byteLoop('down', 'choose', '%last', -1, '-1', READ_BYTE)}
done:
  ret ptr %to
}`;

export const LIBRARY = `
${copyBytes('memcpy')}
${copyBytes('memmove')}
${compareBytes('memcmp')}
${compareBytes('bcmp')}

define weak ptr @memset(ptr %to, i32 %value, i64 %size) {
entry:
  %empty = icmp eq i64 %size, 0
  br i1 %empty, label %done, label %fill
${byteLoop('fill', 'entry', '0', 1, '%size', '%.byte = trunc i32 %value to i8')}
done:
  ret ptr %to
}
`;
