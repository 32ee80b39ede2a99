import { ChangeDetectorRef, Directive, ElementRef } from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import 'faces-elements';
import { provideField } from 'faces-elements/angular';

@Directive({
  selector: 'f-input, f-textarea, f-checkbox, f-select-one, f-select-many, f-autocomplete',
  providers: provideField({ ChangeDetectorRef, ElementRef, NG_VALIDATORS, NG_VALUE_ACCESSOR }),
})
export class FacesField {}
