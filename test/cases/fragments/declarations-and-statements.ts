export interface Greeting {
  to: string;
  text: string;
}

const g: Greeting = { to: "a@example.com", text: "hi" };
const result = mail.send(g.to, g.text);
if (result.isErr()) {
  console.error("not sent:", result.error.message);
}

// assumed, line 6: Not in the snippet, so declared from how it is used: mail.