// A die from coin tosses: each toss halves the faces that are left, and two of the eight outcomes start again.
dtmc
const double heads;
module die
  toss : [0..3];
  face : [0..7];
  [] toss<3 -> heads:(toss'=toss+1) & (face'=2*face+1) + 1-heads:(toss'=toss+1) & (face'=2*face);
  [] toss=3 & (face=0 | face=7) -> (toss'=0) & (face'=0);
  [] toss=3 & face>0 & face<7 -> true;
endmodule
