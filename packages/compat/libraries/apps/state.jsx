import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import {
  QueryClient,
  QueryClientProvider,
  useMutation,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { Suspense, useState, useTransition } from 'react';
import { Controller, useFieldArray, useForm } from 'react-hook-form';
import { FormattedMessage, IntlProvider } from 'react-intl';
import { connect, Provider, useDispatch, useSelector } from 'react-redux';
import {
  Await,
  createMemoryRouter,
  Form,
  Link,
  Outlet,
  useActionData,
  useLoaderData,
  useNavigation,
} from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';

const later = (value) => new Promise((resolve) => setTimeout(resolve, 300, value));

const load = createAsyncThunk('load', () => later({ a: 'fern', b: 'iris' }));
const plants = createSlice({
  name: 'plants',
  initialState: {},
  reducers: { remove: (state, { payload }) => void delete state[payload] },
  extraReducers: (builder) => builder.addCase(load.fulfilled, (_, { payload }) => payload),
});
const store = configureStore({ reducer: plants.reducer });

/** Its selector throws once its plant is gone. */
function Plant({ id }) {
  const dispatch = useDispatch();
  return (
    <button onClick={() => dispatch(plants.actions.remove(id))}>
      {useSelector((state) => state[id].toUpperCase())}
    </button>
  );
}
const Plants = connect((state) => ({ ids: Object.keys(state).join('') }), { load })(
  ({ ids, load: start }) => (
    <>
      <button onClick={() => start()}>Load</button>
      {ids.split('').map((id) => (
        <Plant key={id} id={id} />
      ))}
    </>
  ),
);
export const redux = () => (
  <Provider store={store}>
    <Plants />
  </Provider>
);

const useCount = create(() => ({ count: 0, other: 0 }));
function Count() {
  const { count } = useCount(useShallow((state) => ({ count: state.count })));
  return <output>{count}</output>;
}
export function Zustand() {
  const [, startTransition] = useTransition();
  const add = () => startTransition(() => useCount.setState(({ count }) => ({ count: count + 1 })));
  return (
    <>
      <button onClick={add}>Add</button>
      <Count />
      <Count />
    </>
  );
}

const Shell = () => (
  <>
    <Link to="/plant">Open</Link>
    <i>{useNavigation().state}</i>
    <Outlet />
  </>
);
const PlantPage = () => (
  <Form method="post">
    <Suspense fallback="wait">
      <Await resolve={useLoaderData().name}>{(name) => <b>{name}</b>}</Await>
    </Suspense>
    <input name="note" />
    <output>{useActionData()}</output>
  </Form>
);
const memoryRouter = createMemoryRouter([
  {
    path: '/',
    Component: Shell,
    children: [
      { index: true, element: 'home' },
      {
        path: 'plant',
        Component: PlantPage,
        loader: () => ({ name: later('fern') }),
        action: async ({ request }) => later(`saved ${(await request.formData()).get('note')}`),
      },
    ],
  },
]);
export const router = () => <RouterProvider router={memoryRouter} />;

const client = new QueryClient();
function Page() {
  const [page, setPage] = useState(1);
  const [isPending, startTransition] = useTransition();
  const { data } = useSuspenseQuery({ queryKey: [page], queryFn: () => later(`page ${page}`) });
  const { mutate } = useMutation({
    mutationFn: later,
    onSuccess: (text) => client.setQueryData([page], text),
  });
  return (
    <>
      <button onClick={() => startTransition(() => setPage(2))}>Next</button>
      <button onClick={() => mutate('edited')}>Edit</button>
      <output>
        {data}
        {isPending && ' pending'}
      </output>
    </>
  );
}
export const query = () => (
  <QueryClientProvider client={client}>
    <Suspense fallback="wait">
      <Page />
    </Suspense>
  </QueryClientProvider>
);

export function HookForm() {
  const { register, control, handleSubmit, formState } = useForm({
    defaultValues: { name: '', code: '', tags: [] },
  });
  const { fields, append } = useFieldArray({ control, name: 'tags' });
  const [sent, setSent] = useState('');
  return (
    <form onSubmit={handleSubmit((values) => setSent(JSON.stringify(values)))}>
      <input {...register('name', { required: 'needed' })} />
      <Controller
        control={control}
        name="code"
        render={({ field }) => (
          <input
            {...field}
            onChange={(event) => field.onChange(event.target.value.toUpperCase())}
          />
        )}
      />
      {fields.map(({ id }, index) => (
        <input key={id} {...register(`tags.${index}.text`)} />
      ))}
      <button type="button" onClick={() => append({ text: '' })}>
        More
      </button>
      <button>Send</button>
      <output>{formState.errors.name?.message ?? sent}</output>
    </form>
  );
}

const MESSAGES = {
  en: { n: '<b>{n, plural, one {# plant} other {# plants}}</b>' },
  de: { n: '<b>{n, number} Pflanzen</b>' },
};
export function Intl() {
  const [locale, setLocale] = useState('en');
  return (
    <IntlProvider locale={locale} messages={MESSAGES[locale]}>
      <button onClick={() => setLocale('de')}>Deutsch</button>
      <FormattedMessage id="n" values={{ n: 1200, b: (parts) => <output>{parts}</output> }} />
    </IntlProvider>
  );
}
