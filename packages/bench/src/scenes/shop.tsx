// A shop page of 1,500 elements, which is rendered on the server and hydrated in the browser.

import { createContext, useContext, useEffect, useState } from 'react';
import { labelOf, range } from './data.ts';

export const PRODUCT_COUNT = 124;
/** Twelve for each product, and twelve around them. */
export const ELEMENT_COUNT = 1500;
export const live = { effects: 0 };

const Currency = createContext('$');
const DEPARTMENTS = ['Yarn', 'Looms', 'Dyes', 'Books', 'Sale'];
const PRODUCTS = range(PRODUCT_COUNT).map((id) => ({
  id,
  name: labelOf(id),
  summary: `A "${labelOf(id + 1)}" for warp & weft, under <${id + 2} kg. Made to order in a week.`,
  price: 10 + ((id * 37) % 90),
  rating: 40 + (id % 60),
}));

function Price({ amount }: { amount: number }) {
  return (
    <strong className="price">
      {useContext(Currency)} {amount}
    </strong>
  );
}

function Product({ id, name, summary, price, rating }: (typeof PRODUCTS)[number]) {
  const [quantity, setQuantity] = useState(0);
  useEffect(() => {
    live.effects++;
    return () => void live.effects--;
  }, []);
  return (
    <article className={id % 5 ? 'product' : 'product featured'} data-id={id}>
      <img alt={name} width={160} height={120} loading="lazy" />
      <h2>
        <a href={`/products/${id}?from=list&page=1`}>{name}</a>
      </h2>
      <p>{summary}</p>
      <div className="rating" role="img" aria-label={`Rated ${rating}%`}>
        <span style={{ width: `${rating}%`, height: 8, backgroundColor: 'gold' }} />
      </div>
      <footer>
        <Price amount={price} />
        <input type="checkbox" name={`gift-${id}`} defaultChecked={id % 3 === 0} />
        <button type="button" disabled={quantity > 8} onClick={() => setQuantity(quantity + 1)}>
          Add
        </button>
        <output>{quantity}</output>
      </footer>
    </article>
  );
}

export function Shop() {
  return (
    <Currency.Provider value="€">
      <div className="shop">
        <header>
          <h1>The weaver’s shop</h1>
          <nav>
            {DEPARTMENTS.map((name) => (
              <a key={name} href={`/${name.toLowerCase()}`}>
                {name}
              </a>
            ))}
          </nav>
        </header>
        <main>
          {PRODUCTS.map((product) => (
            <Product key={product.id} {...product} />
          ))}
        </main>
        <footer>
          <small>Prices include tax.</small>
        </footer>
      </div>
    </Currency.Provider>
  );
}
