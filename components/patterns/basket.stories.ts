import { html } from 'lit';
import { MetaWithArgs, knobs, publish, subscribe } from 'tagbook';
import type { CounterChangeDetail } from '../counter/counter.js';
import { Story } from './basket.stories.g.js';

/** A mutable value, as an app's store would be. */
class Wallet extends EventTarget {
  balance = 0;

  pay(amount: number): void {
    this.balance -= amount;
    this.dispatchEvent(new Event('change'));
  }
}

interface Basket {
  quantity: number;
  /** The price of one, in euros. */
  price: number;
  onQuantity: (event: CustomEvent<CounterChangeDetail>) => void;
  wallet: { balance: number; pay(amount: number): void };
}

export const meta = MetaWithArgs<Basket>({
  path: '[Patterns]',
  description: 'A counter and a button whose state lives outside them.',
});

export const $Default = Story({
  args: {
    quantity: subscribe('quantity', 2),
    onQuantity: publish('quantity', (event) => event.detail.value),
    // The design system's own counter is the control in the panel.
    price: knobs.customControl(12, {
      element: () => {
        const counter = Object.assign(document.createElement('demo-counter'), { label: 'Euros' });
        counter.addEventListener('demo-change', () => counter.dispatchEvent(new Event('change')));
        return counter;
      },
    }),
    wallet: knobs.stateful({
      knob: knobs.int(100),
      create(changed) {
        const wallet = new Wallet();
        wallet.addEventListener('change', changed);
        return wallet;
      },
      read: (wallet) => wallet.balance,
      write: (wallet, balance) => (wallet.balance = balance),
    }),
  },
  builder: ({ quantity, price, onQuantity, wallet }) => html`
    <demo-counter label="Tickets" .value=${quantity} @demo-change=${onQuantity}></demo-counter>
    <p>You have €${wallet.balance}.</p>
    <demo-button variant="primary" @click=${() => wallet.pay(quantity * price)}
      >Pay €${quantity * price}</demo-button
    >
  `,
});
