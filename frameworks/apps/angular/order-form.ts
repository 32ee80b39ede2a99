import { Component, CUSTOM_ELEMENTS_SCHEMA, input, output } from '@angular/core';
import { type FormGroup, ReactiveFormsModule } from '@angular/forms';
import { FacesField } from './faces-field.js';

@Component({
  selector: 'order-form',
  imports: [ReactiveFormsModule, FacesField],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form [formGroup]="order()" ngNativeValidate (ngSubmit)="save.emit()">
      <f-input id="price" formControlName="price" label="Price" required>
        <f-convert-number min-fraction-digits="2" />
        <f-validate-range minimum="1" />
      </f-input>
      <f-select-one id="city" formControlName="city" label="City">
        <f-select-items [items]="cities()" />
      </f-select-one>
      <f-input
        id="product"
        formControlName="product"
        label="Product"
        converter="product"
        validator="in-stock"
      />
      <f-checkbox id="gift" formControlName="gift" label="Gift" />
      <f-messages />
      <button id="save">Save</button>
    </form>
  `,
})
export class OrderForm {
  order = input.required<FormGroup>();
  cities = input.required<object[]>();
  save = output();
}
